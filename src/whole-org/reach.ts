import { cyclesIn } from '../cascade/cycles.ts';
import { entriesOf, unreadIn, unseenAt } from '../cascade/describe.ts';
import { type Known, type Reached, walk } from '../cascade/walk.ts';
import { OPERATIONS } from '../documents/item.ts';
import type { Reach } from '../documents/whole-org.ts';
import { distinct } from '../helpers/distinct.ts';
import { compareNames } from '../org/names.ts';

/** An object's cascades, in a few figures. Describing them whole would be a third of a large org's time. */
export function reachOf(known: Known, object: string): Reach {
  const walks = OPERATIONS.map((operation) => walk(known, [object], operation));
  const entries = walks.flatMap((saves) => entriesOf(saves, cyclesIn(saves)));
  const others = (saves: typeof entries) =>
    [...new Set(saves.map((save) => save.object))].filter((name) => name !== object).sort(compareNames);
  const objects = others(entries.filter(({ later }) => !later));
  return {
    directly: others(entries.filter(({ path }) => path.length === 1)),
    objects,
    later: others(entries).filter((name) => !objects.includes(name)),
    inCycle: entries.some((entry) => entry.inCycle && entry.object === object),
    unseen: countUnseen(known, walks.flat()),
  };
}

/** The places past which the cascades may go on unseen. */
function countUnseen(known: Known, saves: readonly Reached[]): number {
  const kinds = distinct(saves, ({ object, operation, extent }) => [object, operation, extent].join());
  return new Set([
    ...kinds.flatMap((save) => unseenAt(known, save).map(({ text, at }) => JSON.stringify([text, at]))),
    ...kinds.flatMap(({ edges }) => edges.flatMap(({ to, save }) => (to ? [] : JSON.stringify(save.at)))),
    ...unreadIn(known, saves),
  ]).size;
}
