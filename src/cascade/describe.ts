// The saves that a walk has reached, as the released document.
import type { CascadeEntry, CascadeGraph, SaveKind, SaveLink, Unseen } from '../documents/cascade.ts';
import { ofKind } from '../facts/fact.ts';
import { distinct } from '../helpers/distinct.ts';
import { nameKey } from '../org/names.ts';
import { cyclesIn } from './cycles.ts';
import {
  allTurnsOf,
  type Edge,
  type Known,
  type Reached,
  runsApart,
  runsStep,
  turnsOf,
  wayThrough,
} from './walk.ts';

const kindOf = ({ object, operation }: SaveKind): SaveKind => ({ object, operation });

/** Each once. What happens in the save is not listed again for after the commit, nor what is sure as in doubt. */
function fewest<Found extends { later: boolean; doubt?: string }>(
  found: Found[],
  keyOf: (one: Found) => unknown[],
) {
  const rank = ({ later, doubt }: Found) => Number(later) * 2 + Number(doubt !== undefined);
  return distinct(
    found.toSorted((a, b) => rank(a) - rank(b)),
    (one) => JSON.stringify(keyOf(one)),
  );
}

/** The saves to which there is a way with no doubt on it. */
function beyondDoubt(saves: readonly Reached[]): Set<Edge> {
  const sure = new Set(saves.filter(({ by }) => !by));
  const edges = new Set<Edge>();
  for (const from of sure) {
    for (const edge of from.edges.filter(({ save }) => !save.doubt)) {
      edges.add(edge);
      if (edge.to) sure.add(edge.to);
    }
  }
  return edges;
}

export function entriesOf(saves: readonly Reached[], cycles: Reached[][]): CascadeEntry[] {
  const keyOf = ({ object, operation, later }: Reached) => [object, operation, later].join();
  const keysOf = (found: Iterable<Reached | undefined>) =>
    new Set([...found].map((save) => save && keyOf(save)));
  const [cyclic, sure] = [keysOf(cycles.flat()), keysOf([...beyondDoubt(saves)].map(({ to }) => to))];
  const arrivals = saves.flatMap(({ edges }) =>
    edges.flatMap((edge) => (edge.to ? { to: edge.to, edge } : [])),
  );
  return distinct(arrivals, ({ to }) => keyOf(to)).map(({ to, edge }) => {
    const way = wayThrough(edge);
    return {
      ...kindOf(to),
      later: to.later,
      path: way.map(({ from, save: { author } }) => ({
        ...kindOf(from),
        by: author.name,
        kind: author.kind,
      })),
      inCycle: cyclic.has(keyOf(to)) || undefined,
      doubt: sure.has(keyOf(to)) ? undefined : way.find(({ save }) => save.doubt)?.save.doubt,
    };
  });
}

function linkOf(known: Known, { from, to, turn, save, leaves }: Edge, cycles: Reached[][]): SaveLink {
  const extent =
    save.again === 'maybe' && !save.later && save.operation === 'update' ? 'recursive' : to?.extent;
  const skipped = to && extent ? allTurnsOf(known, to).filter(({ step }) => !runsStep(extent, step)) : [];
  const isRound = !leaves && to && cycles.some((cycle) => cycle.includes(from) && cycle.includes(to));
  return {
    from: kindOf(from),
    to: { object: to?.object, operation: save.operation },
    later: from.later || leaves,
    automation: turn.automation.name,
    step: turn.step,
    by: save.author.name,
    kind: save.author.kind,
    at: save.at,
    stops: save.path,
    again: save.later ? undefined : save.again,
    skips: skipped.length > 0 ? [...new Set(skipped.map(({ automation }) => automation.name))] : undefined,
    inCycle: isRound || undefined,
    doubt: save.doubt,
  };
}

export function unseenAt(known: Known, save: Reached): Unseen[] {
  const read = known.objects.get(nameKey(save.object, known.namespace));
  const cause = { from: kindOf(save), later: save.later || runsApart(known, save) };
  if (!read) return [];
  if ('failure' in read) return [{ ...cause, text: read.failure }];
  return [
    ...read.gaps
      .filter(({ operation, step }) => operation === save.operation && (!step || runsStep(save.extent, step)))
      .map(({ step, reason }) => ({ ...cause, step, text: reason })),
    ...turnsOf(known, save).flatMap(({ automation, step, facts }) =>
      ofKind(facts, 'unseen').map(({ text, at, later }) => ({
        ...cause,
        later: cause.later || later,
        automation: automation.name,
        step,
        text,
        at,
      })),
    ),
  ];
}

export function unreadIn({ objects, namespace }: Known, saves: readonly Reached[]): string[] {
  return [...new Set(saves.map(({ object }) => object))].filter(
    (object) => !objects.has(nameKey(object, namespace)),
  );
}

export function describe(
  known: Known,
  saves: readonly Reached[],
): { entries: CascadeEntry[]; graph: CascadeGraph } {
  const cycles = cyclesIn(saves);
  const links = saves.flatMap(({ edges }) => edges.map((edge) => linkOf(known, edge, cycles)));
  // A statement may be reached by a whole save and by a recursive one, and lie on a cycle in only one of them.
  links.sort((a, b) => Number(!a.inCycle) - Number(!b.inCycle));
  const unseen = saves.flatMap((save) => unseenAt(known, save));
  const kinds = cycles.map((cycle) => distinct(cycle.map(kindOf), (kind) => JSON.stringify(kind)));
  return {
    entries: entriesOf(saves, cycles),
    graph: {
      links: fewest(links, ({ from, to, by, at }) => [from, to, by, at]),
      unseen: fewest(unseen, ({ from, text, at }) => [from, text, at]),
      cycles: distinct(kinds, (cycle) =>
        cycle
          .map((kind) => JSON.stringify(kind))
          .sort()
          .join(),
      ),
      unread: unreadIn(known, saves),
    },
  };
}
