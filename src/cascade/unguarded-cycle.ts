import type { Finding } from '../documents/finding.ts';
import { distinct } from '../helpers/distinct.ts';
import { wayRound } from './cycles.ts';
import type { Edge, Reached } from './walk.ts';

/** A roll-up saves its parent only when the sum has changed, which is a test for a change too. */
const isUnguarded = ({ save }: Edge) =>
  save.gate !== 'change' && !save.doubt && save.author.kind !== 'roll-up';

/** `self-dml` reports a trigger that saves its own object. */
const isSelfDml = ({ from, to, turn }: Edge) => from === to && turn.automation.kind === 'trigger';

/** A flow that saves what may be its own record again most likely does, and then does not run again. */
const isOwnRecord = ({ from, to, save }: Edge) => from === to && save.again !== undefined;

/** A recursive save skips flows and rules but never triggers, so only these can go round without end. */
const isUpdateByTrigger = ({ turn, save }: Edge) =>
  turn.automation.kind === 'trigger' && save.operation === 'update';

const isUnconditional = ({ save }: Edge) => save.gate === undefined;

function adviceOn(way: Edge[]): Pick<Finding, 'severity' | 'advice'> {
  const remedy = 'Have one of them save only when a value has changed.';
  if (way.every(isUpdateByTrigger))
    return {
      severity: 'warning',
      advice: `Unless a condition on the data ends it, the save fails at a depth of 16. ${remedy}`,
    };
  if (way.every(isUnconditional))
    return {
      severity: 'warning',
      advice: `No condition of any kind stands on the way, so every such save goes round. Give one of them an entry condition.`,
    };
  return {
    severity: 'note',
    advice: `Only conditions on the data, or meeting the same record again, end it. ${remedy}`,
  };
}

function findingOf(way: Edge[]): Finding {
  const hops = way.map(({ save, to }) => `${to?.object} ${save.operation} (by ${save.author.name})`);
  const { object, operation } = way[0]?.from ?? {};
  return {
    rule: 'unguarded-cycle',
    message: `${object} ${operation} can come back round, with no test for a change and no guard on the way. It leads to ${hops.join(', then to ')}.`,
    ...adviceOn(way),
    path: way.flatMap(({ save }) => save.path),
    objects: [...new Set(way.map(({ from }) => from.object))],
  };
}

/** The cycles of saves that nothing is there to end. One is reported for each set of objects. */
export function unguardedCycles(walks: readonly Reached[][]): Finding[] {
  // The gravest way round is looked for first, since a shorter one may be harmless.
  const ways = [isUpdateByTrigger, isUnconditional, () => true].flatMap((isGrave) =>
    walks.flat().flatMap((save) => {
      const way = wayRound(
        save,
        (edge) => isUnguarded(edge) && isGrave(edge) && !isSelfDml(edge) && !isOwnRecord(edge),
      );
      return way ? [way] : [];
    }),
  );
  return distinct(ways.map(findingOf), ({ objects }) => objects?.toSorted().join());
}
