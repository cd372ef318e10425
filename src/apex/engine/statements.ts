import type { Expression, Statement, When } from '../syntax/ast.ts';
import { agreed, anyOf, equal, type Truth } from '../values/compare.ts';
import type { Slot } from '../values/heap.ts';
import { withoutNull } from '../values/join.ts';
import { isNull, NULL, optionsOf, UNKNOWN, type Value } from '../values/value.ts';
import { sourcesSince } from './assignments.ts';
import { evaluateTest } from './expressions.ts';
import { isVariable, settle, type Watch, watch } from './guards.ts';
import { executeForEach, executeLoop } from './loops.ts';
import { evaluate } from './names.ts';
import { isInstanceOf } from './operators.ts';
import { recordDml } from './platform/dml.ts';
import { enclose, type Frame } from './run.ts';
import { declare } from './variables.ts';

type Of<Kind> = Statement & { kind: Kind };

/** Runs statements, and says whether any path reaches their end. */
export function executeAll(statements: Statement[], frame: Frame): boolean {
  const watches: Watch[] = [];
  const continues = statements.every((statement) => execute(statement, frame, watches));
  for (const open of watches.reverse()) settle(frame.run, open);
  return continues;
}

function execute(statement: Statement, frame: Frame, watches: Watch[]): boolean {
  const { run, owner } = frame;
  run.work++;
  switch (statement.kind) {
    case 'block':
      return executeBlock(statement.body, frame);
    case 'if':
      return executeIf(statement, frame, watches);
    case 'switch':
      return executeSwitch(statement, frame);
    case 'try':
      return executeTry(statement, frame);
    case 'forEach':
      return scoped(frame, [statement.name.key], () => executeForEach(statement, frame));
    case 'loop':
      return scoped(frame, declaredIn(statement.start), () => executeLoop(statement, frame));
    case 'declare':
      for (const { name, value } of statement.variables) {
        const reads = run.reads.length;
        declare(frame, name, statement.type, value ? evaluate(value, frame) : NULL).sources = sourcesSince(
          frame,
          reads,
        );
      }
      return true;
    case 'expression':
    case 'throw':
      evaluate(statement.value, frame);
      return statement.kind === 'expression';
    case 'dml':
      recordDml(
        run,
        statement.operation,
        statement.values.map((value) => evaluate(value, frame))[0],
        owner.at(statement.line),
      );
      return true;
    case 'unparsed':
      run.steps.push({
        kind: 'unparsed',
        text: `A statement was skipped: ${statement.reason}`,
        at: owner.at(statement.line),
      });
      return true;
    case 'return':
      if (statement.value) frame.results.push(evaluate(statement.value, frame));
      run.heap.arrive(frame.exit);
      return false;
    case 'break':
    case 'continue': {
      const loop = frame.loops.at(-1);
      if (loop) run.heap.arrive(statement.kind === 'break' ? loop.end : loop.next);
      return false;
    }
  }
}

const declaredIn = (statements: Statement[]) =>
  statements.flatMap((statement) =>
    statement.kind === 'declare' ? statement.variables.map(({ name }) => name.key) : [],
  );

/** A local may have a field's name, and must not hide it past its own block. */
function scoped(frame: Frame, keys: string[], work: () => boolean): boolean {
  const continues = work();
  for (const key of keys) frame.locals.delete(key);
  return continues;
}

function executeBlock(body: Statement[], frame: Frame): boolean {
  const index = frame.run.steps.length;
  const continues = scoped(frame, declaredIn(body), () => executeAll(body, frame));
  const last = body.at(-1)?.kind;
  if (frame.loops.length > 0 && (last === 'break' || last === 'return' || last === 'throw'))
    enclose(frame.run, index, 'last');
  return continues;
}

function leaves(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return leaves(statement.body.at(-1));
  return statement?.kind === 'return' || statement?.kind === 'continue';
}

function executeIf({ test, ifTrue, ifFalse }: Of<'if'>, frame: Frame, watches: Watch[]): boolean {
  const { run } = frame;
  const { truth, tested } = evaluateTest(test, frame);
  const guarded = watch(run, tested);
  const branch = (outcome: boolean) => () => {
    if (truth === undefined) narrow(frame, test, tested, outcome);
    const body = outcome ? ifTrue : ifFalse;
    return !body || executeAll([body], frame);
  };
  const continues = run.heap.explore(truth === undefined ? [branch(true), branch(false)] : [branch(truth)]);
  // After an early exit, the rest of the block is behind the condition too.
  if (leaves(ifTrue) || leaves(ifFalse)) watches.push(guarded);
  else settle(run, guarded);
  return continues;
}

/** Within a branch of `x == null`, whether `x` is null is known. */
function narrow({ run }: Frame, test: Expression, tested: Slot[], outcome: boolean): void {
  if (test.kind !== 'binary' || (test.operator !== '==' && test.operator !== '!=')) return;
  const [subject, literal] = test.left.kind === 'literal' ? [test.right, test.left] : [test.left, test.right];
  if (
    literal.kind !== 'literal' ||
    literal.value !== null ||
    (subject.kind !== 'name' && subject.kind !== 'member')
  )
    return;
  const variable = tested.filter(isVariable).find(({ key }) => key === subject.name.key);
  if (!variable || !optionsOf(variable.value).some(isNull)) return;
  run.heap.write(variable, outcome === (test.operator === '==') ? NULL : withoutNull(variable.value));
}

function matches(frame: Frame, subject: Value, { values, binding }: When): Truth {
  if (binding) return isInstanceOf(frame, subject, binding.type);
  if (values.length === 0) return true;
  // Options are asked one by one: `when A, B` surely matches a value that is A or B.
  return agreed(subject, (option) =>
    anyOf(
      values.map((value) => {
        if (value.kind !== 'name') return equal(option, evaluate(value, frame));
        return option.kind === 'enum'
          ? option.name.toLowerCase() === value.name.key
          : isNull(option)
            ? false
            : undefined;
      }),
    ),
  );
}

function executeSwitch({ value, whens }: Of<'switch'>, frame: Frame): boolean {
  const subject = evaluate(value, frame);
  const branches: (() => boolean)[] = [];
  const isExhaustive = whens.some((when) => {
    const truth = matches(frame, subject, when);
    if (truth === false) return false;
    branches.push(() => {
      if (when.binding) declare(frame, when.binding.name, when.binding.type, subject);
      return executeAll([when.body], frame);
    });
    return truth;
  });
  return frame.run.heap.explore(isExhaustive ? branches : [...branches, () => true]);
}

/** An exception may come before or after the `try` has set a flag. */
function openFlags({ run, locals }: Frame, assigned: Set<string>): void {
  for (const key of assigned) {
    const variable = locals.get(key);
    if (variable?.type?.key === 'boolean') run.heap.write(variable, UNKNOWN);
  }
}

function executeTry({ body, assigned, catches, last }: Of<'try'>, frame: Frame): boolean {
  const handlers = catches.map(({ name, type, body: handler }) => () => {
    openFlags(frame, assigned);
    declare(frame, name, type, UNKNOWN);
    return scoped(frame, [name.key], () => executeAll([handler], frame));
  });
  const continues = frame.run.heap.explore([() => executeAll([body], frame), ...handlers]);
  return (!last || executeAll([last], frame)) && continues;
}
