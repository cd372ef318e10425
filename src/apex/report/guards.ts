import { type Evidence, type Guard, isAction, isBlindSpot, type Step, someStep } from '../engine/steps.ts';
import type { Field } from '../program/classes.ts';
import { inSameRun, type Occurrence, ofKind } from './occurrences.ts';

type Test = Occurrence<Evidence & { kind: 'guard-test' }>;
type Write = Occurrence<Evidence & { kind: 'guard-set' }>;

/** A field that makes later runs of the trigger skip work: reachable code tests it, and then sets it. */
export interface ActiveGuard {
  name: string;
  /** It holds the ids of records. Otherwise it is one flag for all of them. */
  isByRecord: boolean;
  /** It is put back afterwards, so it holds only while the code that set it runs. */
  isReset: boolean;
  tests: Test[];
  sets: Write[];
}

const isByRecord = ({ key }: Guard) => key === 'id' || key === 'lookup';

const isSame = (one: Guard, other: Guard) => (isByRecord(one) ? isByRecord(other) : one.key === other.key);

const changesData = (step: Step) => isAction(step) || (step.kind === 'record-write' && step.isOwn);

/** Code that only fills a cache may be skipped. Code that changes data, or that depends on the records, may not. */
function skipsWork({ step: { guard, skipped } }: Test, sets: Write[]): boolean {
  if (!skipped) return true;
  const skips = (holds: (step: Step) => boolean) => someStep(skipped, holds);
  // A map that stores data is a cache, unless it also keeps a record from being handled again.
  if (!sets.some(({ step }) => step.isFlag)) return guard.key === 'id' && skips(changesData);
  if (skips(changesData) || (skips(isBlindSpot) && !skips(({ kind }) => kind === 'query'))) return true;
  if (!isByRecord(guard)) return skips(({ kind }) => kind === 'field-read' || kind === 'record-use');
  // Gathering the lookups that a cache lacks is how it is filled.
  return skips(
    (step) =>
      step.kind === 'record-use' && (step.how === 'record' || (step.how === 'value' && guard.key === 'id')),
  );
}

/** What the save does with one field. */
interface Uses {
  tests: Test[];
  writes: Write[];
  precedes(one: Occurrence, other: Occurrence): boolean;
}

/** A test of what this save has just set, untested, reads a result and guards nothing. */
function readsResult(test: Test, untested: Write[], { precedes }: Uses): boolean {
  const comesFirst = (set: Write) =>
    inSameRun(set, test)
      ? precedes(set, test)
      : set.event.startsWith('before') && set.event.replace('before', 'after') === test.event;
  return untested.some(comesFirst);
}

function guardOf(field: Field, uses: Uses): ActiveGuard | undefined {
  const sets = uses.writes.filter(({ step }) => step.raised);
  const isSet = ({ step }: Test) => sets.some((set) => isSame(set.step.guard, step.guard));
  const isTestedFirst = (set: Write) =>
    uses.tests.some((each) => inSameRun(each, set) && (each.step.isCopy || uses.precedes(each, set)));
  const untested = sets.filter((set) => !isTestedFirst(set));
  const tests = uses.tests.filter(
    (test) => isSet(test) && !readsResult(test, untested, uses) && skipsWork(test, sets),
  );
  const [first] = tests;
  const isReset = uses.writes.some(
    (write) => !write.step.raised && sets.some((set) => !inSameRun(set, write) || uses.precedes(set, write)),
  );
  const name = `${field.owner.name}.${field.name.text}`;
  return first && { name, isByRecord: isByRecord(first.step.guard), isReset, tests, sets };
}

export function guardsIn(occurrences: Occurrence[]): ActiveGuard[] {
  const inSave = occurrences.filter(({ job, step }) => !job && step.kind.startsWith('guard'));
  const order = new Map(inSave.map((occurrence, index) => [occurrence, index]));
  const precedes = (one: Occurrence, other: Occurrence) => (order.get(one) ?? 0) < (order.get(other) ?? 0);
  const [tests, writes] = [ofKind(inSave, 'guard-test'), ofKind(inSave, 'guard-set')];
  return [...new Set(writes.map(({ step }) => step.guard.field))].flatMap((field) => {
    const isOwn = ({ step }: Test | Write) => step.guard.field === field;
    return guardOf(field, { tests: tests.filter(isOwn), writes: writes.filter(isOwn), precedes }) ?? [];
  });
}
