import type { SourceRef } from '../model.ts';
import type { Field } from '../program/classes.ts';
import type { Slot } from '../values/heap.ts';
import { elementType, typeKey } from '../values/types.ts';
import { type Collection, isNull, type Value, type Variable } from '../values/value.ts';
import { enclose, type Run } from './run.ts';

const isStaticFlag = (field: Field | undefined): field is Field =>
  field?.modifiers.has('static') === true && field.type.key === 'boolean';

/** A static set or list of ids. Ids are often kept as strings, and then only the name tells. */
export function idGuardOf({ field, type }: Collection): Field | undefined {
  if (!field?.modifiers.has('static') || typeKey(type) === 'map') return undefined;
  const element = typeKey(elementType(type));
  return element === 'id' || (element === 'string' && /ids?$|idset|processed/i.test(field.name.text))
    ? field
    : undefined;
}

export const isVariable = (slot: Slot): slot is Variable => 'key' in slot;

/** Notes the guards that a condition tests, ahead of the steps that it recorded from `since` on. */
export function noteGuardTests({ steps }: Run, tested: Slot[], since: number, at: () => SourceRef): void {
  const flags = tested.flatMap((slot) => (isVariable(slot) && isStaticFlag(slot.field) ? [slot.field] : []));
  // In a condition, `seen.add(id)` tests the set as well as filling it.
  const added =
    steps.length > since ? steps.slice(since).find((step) => step.kind === 'guard-set') : undefined;
  for (const field of added ? [added.field, ...flags] : flags)
    steps.splice(since, 0, { kind: 'guard-test', field, at: at() });
}

/** Notes that a static flag is given a literal. One that is computed is a cached answer, not a guard. */
export function noteFlagWrite(run: Run, { field, initial }: Variable, value: Value, at: SourceRef): void {
  if (!isStaticFlag(field) || !initial || value.kind !== 'constant' || typeof value.value !== 'boolean')
    return;
  const first = initial.kind === 'constant' && initial.value === true;
  run.steps.push({
    kind: 'guard-set',
    field,
    raised: value.value !== first,
    startsNull: isNull(initial),
    at,
  });
}

/** Code behind a condition. */
export interface Watch {
  tested: Slot[];
  time: number;
  index: number;
}

export function watch(run: Run, tested: Slot[]): Watch {
  // A local keeps its value from one pass to the next only if it is older than the loop and not yet set in it.
  const lasts = (slot: Slot) => !slot.call || Math.max(slot.born, slot.writtenAt) < run.loopBegan;
  return { tested: tested.filter(lasts), time: run.heap.clock, index: run.steps.length };
}

/** Code that changes what its own condition tests is a lazy load or a run-once block: a loop does not repeat it. */
export function settle(run: Run, { tested, time, index }: Watch): void {
  if (tested.some(({ writtenAt }) => writtenAt > time)) enclose(run, index, 'once');
}
