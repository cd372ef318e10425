import type { Expression } from '../syntax/ast.ts';
import { truthOf } from '../values/compare.ts';
import { withoutNull } from '../values/join.ts';
import { constant, fromTruth, isNull, optionsOf, UNKNOWN, type Value } from '../values/value.ts';
import { evaluateAssignment } from './assignments.ts';
import { evaluateCall, evaluateCreation } from './calls.ts';
import { forEachPossible } from './dispatch.ts';
import { noteGuardTests } from './guards.ts';
import { evaluate, readMember, readName } from './names.ts';
import { binary, cast, isInstanceOf, unary } from './operators.ts';
import { elementAt } from './platform/collections.ts';
import { runQuery } from './platform/queries.ts';
import { type Frame, type Qualifier, readsSince } from './run.ts';

type Of<Kind> = Expression & { kind: Kind };

export function evaluateOrQualify(node: Expression, frame: Frame): Value | Qualifier {
  const { run, owner } = frame;
  run.work++;
  switch (node.kind) {
    case 'literal':
      return constant(node.value);
    case 'name':
      return readName(frame, node.name, node.line);
    case 'member':
      return readMember(frame, evaluateOrQualify(node.target, frame), node.name, node.line);
    case 'index':
      return elementAt(run, evaluate(node.target, frame), evaluate(node.index, frame));
    case 'classLiteral': {
      const found = run.program.resolve(node.type.text, owner);
      return { kind: 'type', name: found?.name ?? node.type.text, class: found };
    }
    case 'cast':
      return cast(
        frame,
        node.value.kind === 'call' ? evaluateCall(node.value, frame, node.type) : evaluate(node.value, frame),
        node.type,
      );
    case 'instanceof':
      return fromTruth(isInstanceOf(frame, evaluate(node.value, frame), node.type));
    case 'unary':
      return unary(node.operator, evaluate(node.value, frame));
    case 'binary':
      return evaluateBinary(node, frame);
    case 'conditional':
      return evaluateConditional(node, frame);
    case 'assign':
      return evaluateAssignment(node, frame);
    case 'new':
      return evaluateCreation(node, frame);
    case 'call':
      return evaluateCall(node, frame);
    case 'query':
      return runQuery(run, node, owner.at(node.line), (bound) => evaluate(bound, frame));
  }
}

/** Evaluates a condition, and says which slots it depends on. */
export function evaluateTest(node: Expression, frame: Frame) {
  const { run } = frame;
  const [index, steps] = [run.reads.length, run.steps.length];
  const truth = truthOf(evaluate(node, frame));
  const tested = readsSince(run, index);
  if (tested.length > 0) noteGuardTests(run, tested, steps, () => frame.owner.at(lineOf(node) ?? 1));
  return { truth, tested };
}

function lineOf(node: Expression): number | undefined {
  if ('line' in node) return node.line;
  if (node.kind === 'binary') return lineOf(node.left) ?? lineOf(node.right);
  if (node.kind === 'literal' || node.kind === 'classLiteral') return undefined;
  return lineOf(node.kind === 'index' ? node.target : node.kind === 'conditional' ? node.test : node.value);
}

function evaluateBinary({ operator, left, right }: Of<'binary'>, frame: Frame): Value {
  const first = evaluate(left, frame);
  const possibly = () =>
    forEachPossible(frame.run, [right, undefined], (node) =>
      node ? evaluate(node, frame) : withoutNull(first),
    );
  if (operator === '??') {
    if (isNull(first)) return evaluate(right, frame);
    return optionsOf(first).some((option) => isNull(option) || option.kind === 'unknown')
      ? possibly()
      : first;
  }
  if (operator !== '&&' && operator !== '||') return binary(operator, first, evaluate(right, frame));
  const [decisive, truth] = [operator === '||', truthOf(first)];
  if (truth !== undefined) return truth === decisive ? constant(decisive) : evaluate(right, frame);
  return truthOf(evaluate(right, frame)) === decisive ? constant(decisive) : UNKNOWN;
}

function evaluateConditional({ test, ifTrue, ifFalse }: Of<'conditional'>, frame: Frame): Value {
  const { truth } = evaluateTest(test, frame);
  const branches = truth === undefined ? [ifTrue, ifFalse] : [truth ? ifTrue : ifFalse];
  return forEachPossible(frame.run, branches, (branch) => evaluate(branch, frame));
}
