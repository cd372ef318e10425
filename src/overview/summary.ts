import type { ItemKind, Operation } from '../documents/item.ts';
import { ofKind, type SaveFact } from '../facts/fact.ts';
import type { ObjectFacts } from '../facts/work.ts';
import { listed } from '../helpers/listed.ts';
import { nameKey, sameObject } from '../org/names.ts';
import { plural } from './export/plural.ts';

const SUBJECTS: Record<Operation, string> = {
  insert: 'An insert',
  update: 'An update',
  delete: 'A delete',
  undelete: 'An undelete',
};

const COUNTED: [kinds: RegExp, one: string, many?: string][] = [
  [/^trigger$/, 'trigger'],
  [/^change-event-trigger$/, 'change event trigger'],
  [/^flow$/, 'flow'],
  [/process$/, 'process', 'processes'],
  [/^workflow-rule$/, 'workflow rule'],
  [/^validation-rule$/, 'validation rule'],
  [/^(duplicate|assignment|auto-response|escalation)-rule$/, 'other rule'],
  [/^roll-up$/, 'roll-up'],
];

const MOST_NAMES = 4;

function counts(automations: { name: string; kind: ItemKind }[]): string[] {
  return COUNTED.flatMap(([kinds, one, many]) => {
    const { size } = new Set(
      automations.flatMap(({ name, kind }) => (kinds.test(kind) ? `${kind} ${name}` : [])),
    );
    return size > 0 ? plural(size, one, many) : [];
  });
}

function fewOf(names: string[]): string[] {
  return names.length > MOST_NAMES
    ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} more objects`]
    : names;
}

/** Such as "saves Contact and Account again, and later Task". */
function savesText(saves: SaveFact[], own: string, namespace: string | undefined): string | undefined {
  const seen = new Set<string>();
  const namesOf = (later: boolean) => {
    const names = saves.flatMap(({ object, ...save }) => {
      const key = nameKey(object ?? '', namespace);
      if (save.later !== later || seen.has(key)) return [];
      seen.add(key);
      return object && sameObject(object, own, namespace)
        ? `${own} again`
        : (object ?? 'records of an unknown type');
    });
    return listed(fewOf(names));
  };
  const [now, later] = [namesOf(false), namesOf(true)];
  if (now) return `saves ${now}${later && `, and later ${later}`}`;
  return later ? `saves ${later} after the commit` : undefined;
}

/** One or two sentences on what an operation runs, which objects that saves, and what cannot be seen. */
export function summarise(
  { object, turns, gaps }: ObjectFacts,
  operation: Operation,
  namespace?: string,
): string {
  const own = turns.filter((turn) => turn.operation === operation);
  // A change event is published whatever runs, so what its trigger saves is left to the cascade.
  const facts = own.flatMap(({ automation, facts }) =>
    automation.kind === 'change-event-trigger' ? [] : facts,
  );
  const spots = new Set(ofKind(facts, 'unseen').map(({ text, at }) => JSON.stringify([text, at])));
  const unread = gaps.filter((gap) => gap.operation === operation).length;
  const unseen = listed([
    ...(spots.size > 0 ? [`${plural(spots.size, 'place')} that Orgside cannot see into`] : []),
    ...(unread > 0 ? [`${plural(unread, 'part')} that could not be read`] : []),
  ]);
  const running = listed(counts(own.map(({ automation }) => automation)));
  if (!running)
    return `${SUBJECTS[operation]} runs ${unseen ? `nothing that is known, but has ${unseen}` : 'no automation'}.`;
  const saved = savesText(ofKind(facts, 'save'), object, namespace);
  const second = saved
    ? `That ${saved}${unseen && `; more may happen in ${unseen}`}.`
    : unseen
      ? `That saves nothing else that is known, but more may happen in ${unseen}.`
      : 'That saves nothing else.';
  return `${SUBJECTS[operation]} runs ${running}. ${second}`;
}
