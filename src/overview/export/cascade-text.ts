// How a cascade is worded, wherever it is shown.
import type {
  Cascade,
  CascadeEntry,
  CascadeGraph,
  SaveKind,
  SaveLink,
  Unseen,
} from '../../documents/cascade.ts';
import type { Operation } from '../../documents/item.ts';
import type { Overview } from '../../documents/overview.ts';
import { listed } from '../../helpers/listed.ts';
import { positionOf, stepTitle } from './labels.ts';
import { plural } from './plural.ts';

/** An overview, with its cascade if that has been read. */
export type Exported = Overview & Partial<Cascade>;

/** One operation's part of a cascade. */
export interface Saves extends CascadeGraph {
  entries: CascadeEntry[];
}

export function savesOf(
  { cascade, cascadeGraph }: Partial<Cascade>,
  operation: Operation,
): Saves | undefined {
  return cascade && cascadeGraph && { ...cascadeGraph[operation], entries: cascade[operation] };
}

/** The objects at which an overview's cascade starts. */
export const rootsOf = ({ object, savedAs }: Overview): string[] => savedAs ?? [object];

/** Such as "update Contact". */
export function saveText({ object, operation }: SaveLink['to']): string {
  return `${operation} ${object ?? 'records of an unknown type'}`;
}

export const untypedLinks = ({ links }: Saves) => links.filter(({ to }) => to.object === undefined);

/** Whether more may follow than is listed. */
export const isOpenEnded = (saves: Saves) =>
  saves.unseen.length + saves.unread.length + untypedLinks(saves).length > 0;

export const savedObjects = ({ entries }: Saves, roots: readonly string[]) =>
  new Set(entries.map(({ object }) => object).filter((object) => !roots.includes(object)));

/** What can follow, whether it can come back round, and what cannot be seen. */
export function cascadeSummary(saves: Saves, roots: readonly string[]): string {
  const { entries, cycles, unseen, unread } = saves;
  const counted = (count: number, one: string, many: string) => (count > 0 ? [plural(count, one, many)] : []);
  const saved = listed([
    ...counted(savedObjects(saves, roots).size, 'other object', 'other objects'),
    ...roots.filter((root) => entries.some(({ object }) => object === root)).map((root) => `${root} again`),
  ]);
  const open = listed([
    ...counted(unseen.length, 'place that cannot be seen into', 'places that cannot be seen into'),
    ...counted(untypedLinks(saves).length, 'save of an unknown type', 'saves of an unknown type'),
    ...counted(unread.length, 'object not read yet', 'objects not read yet'),
  ]);
  const round = cycles.length > 0 ? `, with ${plural(cycles.length, 'cycle')}` : '';
  const known = saved
    ? `This can save ${saved}${round}.`
    : `This saves nothing else${open && ' that is known'}.`;
  return open ? `${known} More may follow from ${open}.` : known;
}

export function cycleText(cycle: readonly SaveKind[]): string {
  return `${listed(cycle.map(saveText))} can ${cycle.length > 1 ? 'lead to each other' : 'lead to itself'}`;
}

/** The statements that make an entry's save. */
export function linksTo({ links }: Saves, { object, operation, later }: CascadeEntry): SaveLink[] {
  const arriving = links.filter(({ to }) => to.object === object && to.operation === operation);
  // A statement that runs both in the save and after it is listed only for the save.
  const timely = arriving.filter((link) => link.later === later);
  return timely.length > 0 ? timely : arriving;
}

/** What a save of the same record leaves out, if anything. */
export function skipsText({ again, skips }: SaveLink): string | undefined {
  if (!skips?.length) return undefined;
  const lead = again === 'maybe' ? 'If it is the same record, this save skips' : 'This recursive save skips';
  return `${lead} ${listed(skips)}.`;
}

/** The same for the last step of an entry's path. Another way to the same kind of save may skip more, or nothing. */
export function skipsOnPath(saves: Saves, entry: CascadeEntry): string | undefined {
  const last = entry.path.at(-1);
  const link = linksTo(saves, entry).find(
    ({ from, by }) => by === last?.by && saveText(from) === saveText(last),
  );
  return link && skipsText(link);
}

/** Such as "update Contact, ContactTrigger, line 3". */
export function whereUnseen({ from, automation, step, at }: Unseen): string {
  const place = at ? [at.name, positionOf(at)] : [automation ?? (step && stepTitle(step))];
  return [saveText(from), ...place].filter(Boolean).join(', ');
}
