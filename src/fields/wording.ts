// The words that the terminal and the panel share.
import type { AuthorKind } from '../documents/cascade.ts';
import type { FieldReport, FieldWriter, WriterSave } from '../documents/field.ts';
import type { Stop } from '../documents/finding.ts';
import { distinct } from '../helpers/distinct.ts';
import { listed } from '../helpers/listed.ts';
import { positionOf, stepTitle, stopText } from '../overview/export/labels.ts';
import { plural } from '../overview/export/plural.ts';

export const KIND_LABELS: Record<AuthorKind, string> = {
  apex: 'Apex',
  flow: 'Flow',
  process: 'Process',
  workflow: 'Field update',
  'roll-up': 'Roll-up',
};

export interface WriterGroup {
  title: string;
  /** What sets it apart. */
  note?: string;
  writers: FieldWriter[];
}

/** A group for each object whose save sets the field, then later work, then what is uncertain. */
export function writerGroups({ writers }: FieldReport): WriterGroup[] {
  const now = writers.filter(({ later, certain }) => certain && !later);
  const objectOf = ({ saves }: FieldWriter) => saves[0]?.object;
  const groups: WriterGroup[] = [
    ...distinct(now, objectOf).map((first) => ({
      title: `When ${objectOf(first)} is saved`,
      writers: now.filter((writer) => objectOf(writer) === objectOf(first)),
    })),
    {
      title: 'Later',
      note: 'These run after the commit, in a transaction of their own.',
      writers: writers.filter(({ later, certain }) => certain && later),
    },
    {
      title: 'Uncertain',
      note: 'These may set it: they name their field or its object only at run time, or run only for some users.',
      writers: writers.filter(({ certain }) => !certain),
    },
  ];
  return groups.filter((group) => group.writers.length > 0);
}

/** A writer's saves that differ only in their operation, such as "Case insert and update, before triggers". */
export function occasionsOf({ saves }: FieldWriter): { text: string; save: WriterSave }[] {
  const keyOf = ({ object, step, automation }: WriterSave) => [object, step, automation].join();
  return distinct(saves, keyOf).map((save) => {
    const operations = saves
      .filter((other) => keyOf(other) === keyOf(save))
      .map(({ operation }) => operation);
    return { save, text: `${save.object} ${listed(operations)}: ${stepTitle(save.step)}` };
  });
}

/** Whether it shares a step with another of these writers, and either may run first. */
export function isUnordered({ saves }: FieldWriter, writers: readonly FieldWriter[]): boolean {
  const keyOf = ({ object, operation, step, unorderedGroup }: WriterSave) =>
    [object, operation, step, unorderedGroup].join();
  const others = writers.flatMap((writer) => writer.saves);
  return saves.some(
    (save) =>
      save.unorderedGroup &&
      others.some((other) => other.automation !== save.automation && keyOf(other) === keyOf(save)),
  );
}

/** A line, or the element of a flow. */
export const placeOf = ({ name, at }: FieldWriter) => (at.element === name ? '' : positionOf(at));

/** What stands in brackets after a writer's name. */
export const asidesOf = (writer: FieldWriter, group: readonly FieldWriter[]): string[] =>
  [
    KIND_LABELS[writer.kind],
    placeOf(writer),
    isUnordered(writer, group) ? 'in no guaranteed order' : '',
  ].flatMap((fact) => fact || []);

export const valueText = ({ value, formula }: FieldWriter) => (formula ? `${value} = ${formula}` : value);

export const pathText = (path: readonly Stop[]) => path.map(stopText).join(' > ');

/** The answer in a sentence or two. */
export function summaryOf({ writers, outside }: FieldReport): string {
  const count = (isCounted: (writer: FieldWriter) => boolean) =>
    new Set(writers.filter(isCounted).map(({ name }) => name)).size;
  const now = count(({ later, certain }) => certain && !later);
  const later = count(({ later, certain }) => certain && later);
  const uncertain = count(({ certain }) => !certain);
  const isAllSeen = outside.unread.length + outside.blindSpots.length + uncertain === 0;
  const none = isAllSeen
    ? 'No automation sets it during a save.'
    : 'No automation is known to set it during a save.';
  return [
    now > 0 ? `${plural(now, 'writer')} can set it during a save.` : none,
    later > 0 && `${plural(later, 'writer')} can set it later.`,
    uncertain > 0 && `${plural(uncertain, 'writer is', 'writers are')} uncertain.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Where a blind spot was met. */
export function metIn(objects: readonly string[]): string {
  return `in saves of ${objects.length > 3 ? plural(objects.length, 'object') : listed(objects)}`;
}
