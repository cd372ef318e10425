import { mapOptions } from '../../values/join.ts';
import { Match } from '../../values/match.ts';
import type { Slot } from '../../values/slot.ts';
import { derived } from '../../values/types.ts';
import { amended, isObject, optionsOf, UNKNOWN, unknownWith, type Value } from '../../values/value.ts';
import { noteRepeat } from '../evidence/provenance.ts';
import type { Invocation } from '../frames.ts';
import { cut, type Frame, type Run } from '../run.ts';
import { handOver, handToUnseenCode, loosen } from '../state/leftovers.ts';
import type { CallStep } from '../steps.ts';
import { classesOfCall } from './outline-of-call.ts';

/** Calls of one method that are open at once before its plain arguments are taken as unknown, and before it is cut. */
const [EXACT_LEVELS, MAX_LEVELS] = [2, 6];

const givenTo = ({ self, entry }: Frame) => [self, ...(entry?.args ?? [])];

/** Whether an open call began in a state that covers the present one, so that it does all that this call can. */
function covers(run: Run, frame: Frame, given: (Value | undefined)[], step: CallStep): boolean {
  if (frame.entry?.async !== run.async) return false;
  const changes = run.heap.changesSince(frame.exit);
  const match = new Match({
    found: (slot) => run.heap.valueAt(frame.exit, slot, changes),
    mayReplace: () => true,
  });
  const triggerLocals = new Set<Slot>(run.triggerLocals.values());
  const shared = [...changes.keys()].filter((slot) => slot.lasting || triggerLocals.has(slot));
  const isCovered =
    givenTo(frame).every((old, index) => match.value(old, given[index])) &&
    shared.every((slot) => match.slot(slot, slot));
  run.work += match.work >> 3;
  if (isCovered) noteRepeat(run, step, frame.entry.step, match);
  return isCovered;
}

/** Opens whatever further levels of the recursion can change. */
function loosenAll(run: Run, given: (Value | undefined)[], since: number): void {
  for (const option of given.flatMap((value) => optionsOf(value ?? UNKNOWN))) {
    if (isObject(option))
      loosen(run, option, option.kind === 'instance' && option.born > since ? 'stale' : 'earlier');
  }
  handOver(run);
}

const generalised = (value: Value): Value =>
  mapOptions(value, (option) =>
    option.kind === 'unknown'
      ? amended(option, { holds: undefined, notNull: undefined })
      : option.kind === 'constant' || option.kind === 'enum'
        ? derived([option])
        : option,
  );

/** Answers a call of a method that is already running. Gives nothing for any other call. */
export function recurse(
  run: Run,
  { method, self, args, at }: Invocation,
  step: CallStep,
  enter: (args: Value[]) => Value,
): Value | undefined {
  const open = run.stack.filter(
    (frame) => frame.entry?.method === method && frame.self?.class === self?.class,
  );
  const [first] = open;
  if (!first) return undefined;
  const began = first.exit.time;
  // A chain or tree of objects that was built beforehand has an end.
  if (self && !self.pass && !self.opaque && self.born <= began && open.every((frame) => frame.self !== self))
    return undefined;
  const classes = classesOfCall([self, ...args]);
  const level = open.filter((frame) => classesOfCall(givenTo(frame)) === classes).length;
  if (level >= EXACT_LEVELS) loosenAll(run, [self, ...args], began);
  const given = level < EXACT_LEVELS ? args : args.map(generalised);
  const enclosing = open.findLast(
    (frame) => (run.scouting && level > 0) || covers(run, frame, [self, ...given], step),
  );
  if (!enclosing && level < MAX_LEVELS) return enter(given);
  if (!enclosing) {
    cut(run, `${step.name} calls itself more than ${MAX_LEVELS} deep.`, at);
    handToUnseenCode(run, [self ?? UNKNOWN, ...args]);
    return UNKNOWN;
  }
  step.sameAs = enclosing.entry?.step;
  run.recursedTo = Math.min(run.recursedTo, run.stack.indexOf(enclosing));
  loosenAll(run, [self, ...args], Number.POSITIVE_INFINITY);
  return unknownWith({ leftover: 'own' });
}
