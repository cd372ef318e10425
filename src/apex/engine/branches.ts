import type { Expression, Statement, When } from '../syntax/ast.ts';
import { anyOf, equalInCase, type Truth } from '../values/compare.ts';
import { either, mapOptions, withoutNull } from '../values/join.ts';
import type { Slot } from '../values/slot.ts';
import { amended, isNull, isVariable, NULL, optionsOf, type Single, type Variable } from '../values/value.ts';
import { type GuardTest, noteGuardTests } from './evidence/guards.ts';
import { settle, type Watch, watch } from './evidence/lazy-loads.ts';
import { reacts } from './evidence/reactions.ts';
import { noteUse } from './evidence/records.ts';
import { evaluateTest } from './expressions.ts';
import { scoped } from './frames.ts';
import { evaluate } from './names.ts';
import { isInstanceOf } from './operators.ts';
import { type Frame, perhaps } from './run.ts';
import { declare } from './state/variables.ts';

type Of<Kind> = Statement & { kind: Kind };

/** How a branch leaves the code after it, if it does. */
function exitOf(statement: Statement | undefined): 'return' | 'continue' | undefined {
  if (statement?.kind === 'block') return exitOf(statement.body.at(-1));
  return statement?.kind === 'return' || statement?.kind === 'continue' ? statement.kind : undefined;
}

/** As in `if (seen.contains(id)) isRepeat = true;`, which leaves the skipping to a later test. */
function onlySetsFlag(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return statement.body.length === 1 && onlySetsFlag(statement.body[0]);
  const node = statement?.kind === 'expression' ? statement.value : undefined;
  return (
    node?.kind === 'assign' &&
    node.target.kind === 'name' &&
    node.value.kind === 'literal' &&
    node.value.value === true
  );
}

/** Where a guard's branch leaves early, what follows it is skipped as well. */
function skipOnward(
  frame: Frame,
  guards: GuardTest[],
  ifTrue: Statement,
  ifFalse: Statement | undefined,
): void {
  for (const { skips, skipped } of guards) {
    const exit = (skips !== true && exitOf(ifTrue)) || (skips !== false && exitOf(ifFalse));
    if (!exit && !(skips === false && onlySetsFlag(ifTrue))) continue;
    frame.skipping = [
      ...frame.skipping,
      { skipped, untilLoop: exit === 'continue' ? frame.loops.length : 0 },
    ];
  }
}

export function executeIf(
  { test, ifTrue, ifFalse, line }: Of<'if'>,
  frame: Frame,
  watches: Watch[],
): boolean {
  const { run } = frame;
  const [began, index] = [run.heap.clock, run.steps.length];
  const { value, truth, tested } = evaluateTest(test, frame);
  const guarded = watch(run, test, tested, began);
  const guards = noteGuardTests(frame, test, tested, index, frame.owner.at(line));
  guarded.index = run.steps.length;
  const isWatched = value.kind === 'unknown' && value.watched !== undefined;
  const branch = (outcome: boolean) => () => {
    if (truth === undefined) narrow(frame, test, tested, outcome);
    const body = outcome ? ifTrue : ifFalse;
    if (!body) return true;
    const [start, from] = [isWatched && run.heap.open(), run.steps.length];
    const continues = perhaps(frame, truth === undefined, () => run.execute([body], frame));
    for (const { skips, skipped } of guards)
      if (skips !== !outcome) for (const step of run.steps.slice(from)) skipped.push(step);
    if (start && (!continues || reacts(run, start, run.steps.slice(from)))) noteUse([value]);
    return continues;
  };
  const continues = run.heap.explore(truth === undefined ? [branch(true), branch(false)] : [branch(truth)]);
  skipOnward(frame, guards, ifTrue, ifFalse);
  // After an early exit, the code that follows is behind the condition too.
  if (exitOf(ifTrue) || exitOf(ifFalse)) watches.push(guarded);
  else settle(run, guarded);
  return continues;
}

/** The one slot that a tested name means. A getter may give something else than it stores. */
function slotNamed(node: Expression, tested: Slot[], { locals, property }: Frame): Variable | undefined {
  if (node.kind !== 'name' && (node.kind !== 'member' || node.isSafe)) return undefined;
  const local = node.kind === 'name' ? locals.get(node.name.key) : undefined;
  if (local) return local;
  const variables = tested.filter(isVariable);
  const [variable, namesake] = variables.filter(({ key }) => key === node.name.key);
  const mayBeOfAnother =
    node.kind === 'member' && variables.some((each) => each !== variable && each.current.kind === 'either');
  return namesake || mayBeOfAnother || (variable?.field?.getter && variable.field !== property)
    ? undefined
    : variable;
}

/** Within a branch of `x == null`, whether `x` is null is known. */
function narrow(frame: Frame, test: Expression, tested: Slot[], outcome: boolean): void {
  if (test.kind !== 'binary' || (test.operator !== '==' && test.operator !== '!=')) return;
  const [subject, literal] = test.left.kind === 'literal' ? [test.right, test.left] : [test.left, test.right];
  const variable = literal.kind === 'literal' && literal.value === null && slotNamed(subject, tested, frame);
  const mayBeUnset = (option: Single) => isNull(option) || (option.kind === 'unknown' && option.leftover);
  if (!variable || !optionsOf(variable.current).some(mayBeUnset)) return;
  const present = (option: Single) =>
    option.kind === 'unknown' ? amended(option, { notNull: true }) : option;
  const isUnset = outcome === (test.operator === '==');
  frame.run.heap.write(variable, isUnset ? NULL : mapOptions(withoutNull(variable.current), present));
}

function matches(frame: Frame, option: Single, { values, binding }: When): Truth {
  if (binding) return isInstanceOf(frame, option, binding.type);
  if (values.length === 0) return true;
  return anyOf(
    values.map((value) => {
      if (value.kind !== 'name') return equalInCase(option, evaluate(value, frame));
      if (option.kind === 'enum') return option.name.toLowerCase() === value.name.key;
      return isNull(option) ? false : undefined;
    }),
  );
}

export function executeSwitch({ value, whens }: Of<'switch'>, frame: Frame): boolean {
  const { run } = frame;
  let unmatched = optionsOf(evaluate(value, frame));
  noteUse(unmatched);
  const branches = whens.flatMap((when) => {
    const truths = unmatched.map((option) => matches(frame, option, when));
    const possible = unmatched.filter((_, index) => truths[index] !== false);
    unmatched = unmatched.filter((_, index) => !truths[index]);
    const { binding, body } = when;
    const branch = () => {
      if (binding) declare(frame, binding.name, binding.type, either(possible));
      return scoped(frame, binding ? [binding.name.key] : [], () => run.execute([body], frame));
    };
    return possible.length > 0 ? [branch] : [];
  });
  return run.heap.explore(unmatched.length > 0 ? [...branches, () => true] : branches);
}
