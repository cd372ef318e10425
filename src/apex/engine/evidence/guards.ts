import type { SourceRef } from '../../../documents/tree.ts';
import { ANY_NAMESPACE, sameObject } from '../../../org/names.ts';
import type { Field } from '../../program/classes.ts';
import type { Expression } from '../../syntax/ast.ts';
import { type Truth, truthOf } from '../../values/compare.ts';
import type { Slot } from '../../values/slot.ts';
import { Trait } from '../../values/traits.ts';
import { isConfigType, typeKey } from '../../values/types.ts';
import {
  constant,
  type Holding,
  isHolding,
  isVariable,
  NULL,
  numberOf,
  optionsOf,
  type Single,
  type Value,
  type Variable,
} from '../../values/value.ts';
import { type Frame, type Run, stepsOf } from '../run.ts';
import type { Guard, Step } from '../steps.ts';

/** A flag's value before any code has set it. */
function firstValue({ initial, field }: Variable): Value {
  const [first] =
    field?.owner.declaration?.initialisers.find((each) => each.field?.name === field.name)?.body.statements ??
    [];
  return (
    initial ??
    (first?.kind === 'return' && first.value?.kind === 'literal' ? constant(first.value.value) : NULL)
  );
}

/** A lasting Boolean or Integer, with its first value and the one that it has once code has run. */
function flagOf(slot: Slot): { guard: Guard; first: Value; raised: Value } | undefined {
  if (!isVariable(slot) || !slot.lasting || !slot.field || !slot.freedom?.isAssigned) return undefined;
  const [field, first] = [slot.field, firstValue(slot)];
  if (first.kind !== 'constant') return undefined;
  if (field.type.key === 'boolean')
    return { guard: { field }, first, raised: constant(first.value !== true) };
  const count = field.type.key === 'integer' ? numberOf(first) : undefined;
  return count === undefined ? undefined : { guard: { field }, first, raised: constant(count + 1) };
}

function keyOf(run: Run, key: Single, { of }: Holding): string | undefined {
  if (key.kind === 'constant') return key.value === null ? undefined : `'${key.value}'`;
  if (key.kind !== 'unknown') return 'name' in key ? `'${key.name}'` : undefined;
  const { traits = 0, idOf, field, record, leftover } = key;
  if (record || (idOf && sameObject(idOf, run.object, ANY_NAMESPACE) && !field) || field === 'id')
    return 'id';
  const isId = typeKey(of.type.args[0]) === 'id' || idOf !== undefined;
  if (traits & Trait.trigger) return isId && !(traits & Trait.few) ? 'lookup' : undefined;
  // Ids whose origin was lost are taken as the trigger's.
  return isId && !idOf && !leftover && !(traits & Trait.field) ? 'id' : undefined;
}

/** A lasting collection as a guard for this key. */
function keyedGuard(run: Run, holding: Holding, key: Value | undefined): Guard | undefined {
  const { field, lasting } = holding;
  const name =
    field &&
    lasting &&
    key &&
    optionsOf(key)
      .map((option) => keyOf(run, option, holding))
      .find(Boolean);
  return field && name ? { field, key: name } : undefined;
}

/** Notes that a flag is given a literal, or that a count goes up or down. A computed flag is a cached answer. */
export function noteFlagWrite(
  run: Run,
  variable: Variable,
  value: Value,
  operator: string | undefined,
  at: SourceRef,
): void {
  const flag = flagOf(variable);
  if (!flag || (operator === undefined && value.kind !== 'constant')) return;
  const first = flag.first.kind === 'constant' && flag.first.value;
  const raised = operator
    ? operator === '+'
    : value.kind === 'constant' && Boolean(value.value) !== Boolean(first);
  run.steps.push({ kind: 'guard-set', guard: flag.guard, raised, isFlag: true, at });
}

/** Notes that a key enters a lasting collection, with `value` in a map, or that it leaves. No key means all. */
export function noteKeyWrite(
  run: Run,
  holding: Holding,
  key: Value | undefined,
  value: Value | boolean,
  at: SourceRef,
) {
  const guard = key
    ? keyedGuard(run, holding, key)
    : holding.lasting && holding.field && { field: holding.field };
  if (!guard) return;
  const raised = typeof value === 'boolean' ? value : !(value.kind === 'constant' && !value.value);
  const isFlag =
    typeof value === 'boolean' ||
    /^(boolean|integer)$/.test(typeKey(holding.of.type.args[1])) ||
    optionsOf(value).some(
      (option) => option.kind === 'constant' || (option.kind === 'unknown' && option.record),
    );
  run.steps.push({ kind: 'guard-set', guard, raised, isFlag, at });
}

/** Notes that records are filtered by a lasting collection without a branch, as by `NOT IN` or `removeAll`. */
export function noteFilter(run: Run, by: Value, at: SourceRef): void {
  for (const option of optionsOf(by)) {
    const field = option.kind === 'collection' && option.content.lasting ? option.content.field : undefined;
    if (field) run.steps.push({ kind: 'guard-test', guard: { field, key: 'id' }, at });
  }
}

/** Evaluates a condition again with a guard in a chosen state, and leaves no trace of that. */
function suppose(frame: Frame, test: Expression, slot: Slot, state: Value | boolean): Truth {
  const { run } = frame;
  const [reads, loaded] = [run.reads.length, run.statics.size];
  let truth: Truth;
  run.supposed = { slot, holds: state === true };
  stepsOf(run, () =>
    run.heap.aside(() => {
      run.heap.begin(slot);
      if (typeof state !== 'boolean') slot.current = state;
      const value = run.evaluate(test, frame);
      truth = value.kind === 'qualifier' ? undefined : truthOf(value);
    }),
  );
  run.supposed = undefined;
  run.reads.length = reads;
  // A class that was first used here must still show its initialiser where it really is.
  if (run.statics.size > loaded)
    for (const owner of [...run.statics.keys()].slice(loaded)) run.statics.delete(owner);
  return truth;
}

/** The test of a guard in a condition. */
export interface GuardTest {
  /** The outcome that setting the guard takes away. Open where the guard was read earlier, into a local. */
  skips: Truth;
  skipped: Step[];
}

/** Notes the guards among the slots that a condition has read, ahead of the steps that it recorded from `index` on. */
export function noteGuardTests(
  frame: Frame,
  test: Expression,
  tested: Slot[],
  index: number,
  at: SourceRef,
): GuardTest[] {
  const { run } = frame;
  if (run.scouting || run.supposed) return [];
  // A lazy load leaves many collections in one field. Where the first decides nothing, the others do not either.
  const idle = new Set<Field>();
  return tested.flatMap((slot): GuardTest[] => {
    if (!slot.lasting || (isHolding(slot) && isConfigType(slot.of.type.args[1]?.key))) return [];
    const flag = flagOf(slot);
    const guard = isHolding(slot) ? keyedGuard(run, slot, slot.asked) : flag?.guard;
    if (!guard || idle.has(guard.field) || run.models.owner(guard.field.owner)) return [];
    const [before, after] = [flag?.first ?? false, flag?.raised ?? true].map((state) =>
      suppose(frame, test, slot, state),
    );
    const isCopied = tested.some(
      (each) => isVariable(each) && each.type?.key === 'boolean' && each.sources?.includes(slot),
    );
    if (before === after && !isCopied) {
      if (isHolding(slot)) idle.add(guard.field);
      return [];
    }
    const skipped: Step[] = [];
    run.steps.splice(index, 0, { kind: 'guard-test', guard, skipped, isCopy: before === after, at });
    return [{ skips: before === after ? undefined : (before ?? !after), skipped }];
  });
}
