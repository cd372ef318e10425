import type { Mark } from '../engine/steps.ts';
import type { Field } from '../program/classes.ts';
import { type Occurrence, ofKind } from './occurrences.ts';
import { distinct } from './rule.ts';

/** A static flag or set of ids that reachable code both tests and sets. */
export interface Guard {
  field: Field;
  name: string;
  isFlag: boolean;
  /** It is put back afterwards, so it holds only while the code that set it runs. */
  isReset: boolean;
  tests: Occurrence<Mark>[];
  sets: Occurrence<Mark>[];
}

/** A flag that says a cache is filled skips no record. */
const CACHE_FLAG = /cache|load|setup|init(?!ial[^i])|queried|fetched|retrieved|checked|describe/i;

export function guardsIn(occurrences: Occurrence[]): Guard[] {
  const [tests, writes] = [ofKind(occurrences, 'guard-test'), ofKind(occurrences, 'guard-set')];
  // A flag that starts as null and may be given either value is a cached answer.
  const answers = new Set(
    writes.flatMap(({ step }) => (step.startsNull && !step.raised ? [step.field] : [])),
  );
  const raised = writes.filter(({ step }) => step.raised && !answers.has(step.field));
  // A test that follows the set in the same event reads a result, and guards nothing.
  const precedes = (set: (typeof raised)[number], test: (typeof tests)[number]) =>
    set.step.field === test.step.field &&
    set.trigger === test.trigger &&
    set.event === test.event &&
    occurrences.indexOf(set) < occurrences.indexOf(test);
  return distinct(raised, ({ step }) => step.field)
    .map(({ step: { field } }) => ({
      field,
      name: `${field.owner.name}.${field.name.text}`,
      isFlag: field.type.key === 'boolean',
      isReset: writes.some(({ step }) => step.field === field && !step.raised),
      tests: tests.filter((test) => test.step.field === field && !raised.some((set) => precedes(set, test))),
      sets: raised.filter(({ step }) => step.field === field),
    }))
    .filter(({ field, isFlag, tests }) => tests.length > 0 && !(isFlag && CACHE_FLAG.test(field.name.text)));
}
