import type { Method } from '../program/classes.ts';
import { unqualified } from '../program/platform-names.ts';
import type { Creation, Expression, Invocation, TypeRef } from '../syntax/ast.ts';
import { truthOf } from '../values/compare.ts';
import { withoutNull } from '../values/join.ts';
import { declaredAs, isCollectionType } from '../values/types.ts';
import {
  constant,
  fromTruth,
  isNull,
  numberOf,
  optionsOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../values/value.ts';
import { chainConstructor, construct, foreignInstance } from './construct.ts';
import { aimed, callOn, dispatch, forEachPossible } from './dispatch.ts';
import { noteGuardTests } from './guards.ts';
import { placeIn, placeInScope, writeForeignField, writePlace } from './members.ts';
import { asValue, type Qualifier, readMember, readName } from './names.ts';
import { binary, isInstanceOf, unary } from './operators.ts';
import { addEntries, copyOf, elementAt, newCollection } from './platform/collections.ts';
import { runQuery } from './platform/queries.ts';
import { enclose, type Frame, readsSince } from './run.ts';
import { write } from './variables.ts';

type Of<Kind> = Expression & { kind: Kind };

export const evaluate = (node: Expression, frame: Frame): Value => asValue(evaluateOrQualify(node, frame));

function evaluateOrQualify(node: Expression, frame: Frame): Value | Qualifier {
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
      return declaredAs(
        node.value.kind === 'call' ? evaluateCall(node.value, frame, node.type) : evaluate(node.value, frame),
        node.type,
        owner,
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

function evaluateAssignment({ target, operator, value, postfix, line }: Of<'assign'>, frame: Frame): Value {
  const { run } = frame;
  const [reads, steps] = [run.reads.length, run.steps.length];
  const previous = operator ? evaluate(target, frame) : UNKNOWN;
  const computed = operator ? binary(operator, previous, evaluate(value, frame)) : evaluate(value, frame);
  // One pass over data stands for many, so a count is not known, even if a method further down keeps it.
  const isCount =
    operator && run.loopBegan > 0 && numberOf(computed) !== undefined && !isFreshLocal(target, frame);
  const result = isCount ? UNKNOWN : computed;
  const local = target.kind === 'name' ? frame.locals.get(target.name.key) : undefined;
  // `cache = cache ?? load()` and its conditional form load once.
  const choice =
    value.kind === 'conditional' ? value.test : value.kind === 'binary' && value.operator === '??' && value;
  if (choice && choice.kind === 'binary' && 'name' in choice.left && 'name' in target) {
    if (choice.left.name.key === target.name.key) enclose(run, steps, 'once');
  }
  if (local) {
    local.sources = sourcesSince(frame, reads);
    write(run, local, result);
  } else {
    store(target, result, frame, line);
  }
  return postfix ? previous : result;
}

const isFreshLocal = (target: Expression, { run, locals }: Frame) =>
  target.kind === 'name' && (locals.get(target.name.key)?.born ?? 0) > run.loopBegan;

/** The fields and collections behind a local's value, for a condition that later tests only the local. */
export const sourcesSince = ({ run }: Frame, index: number) =>
  readsSince(run, index)
    .filter(({ call }) => !call)
    .slice(-8);

function store(target: Expression, value: Value, frame: Frame, line: number): void {
  const { run, self } = frame;
  const at = frame.owner.at(line);
  if (target.kind === 'name') {
    const place = placeInScope(frame, target.name.key);
    if (place) writePlace(frame, place, value, at);
    else if (self) writeForeignField(run, self, target.name, value);
  } else if (target.kind === 'index') {
    const list = evaluate(target.target, frame);
    evaluate(target.index, frame);
    if (list.kind === 'collection') addEntries(run, list, [{ value, sure: false }]);
  } else if (target.kind === 'member') {
    const holder = evaluateOrQualify(target.target, frame);
    if (holder.kind === 'qualifier') {
      const field = holder.class && run.program.field(holder.class, target.name.key);
      if (field) writePlace(frame, { field }, value, at);
      return;
    }
    forEachPossible(run, optionsOf(withoutNull(holder)), (option) => {
      const place = placeIn(run, option, target.name.key);
      if (place) writePlace(frame, place, value, at);
      else writeForeignField(run, option, target.name, value);
      if (!place && option !== self) run.steps.push({ kind: 'record-write', at });
      return value;
    });
  }
}

function evaluateCreation({ type, args, items, line }: Creation, frame: Frame): Value {
  const { run, owner } = frame;
  if (items) {
    const entries = items.map(({ key, value }) => ({
      key: key && evaluate(key, frame),
      value: evaluate(value, frame),
      sure: true,
    }));
    return newCollection(run, type, owner, { entries, many: false });
  }
  if (isCollectionType(type)) return copyOf(run, type, owner, args[0] && evaluate(args[0], frame));
  if (args.some(({ kind }) => kind === 'assign')) return evaluateRecord(type, args, frame);
  const values = args.map((arg) => evaluate(arg, frame));
  const found = run.program.resolve(type.text, owner);
  if (!found) return foreignInstance(run, unqualified(type.text), values);
  return construct(
    run,
    found,
    values,
    owner.at(line),
    args.map((arg) => declaredType(arg, frame)),
  );
}

function evaluateRecord(type: TypeRef, args: Expression[], frame: Frame): Value {
  const record = foreignInstance(frame.run, unqualified(type.text));
  for (const arg of args) {
    if (arg.kind !== 'assign' || arg.target.kind !== 'name') continue;
    writeForeignField(frame.run, record, arg.target.name, evaluate(arg.value, frame));
  }
  return record;
}

function declaredType(node: Expression, frame: Frame): TypeRef | undefined {
  if (node.kind === 'cast') return node.type;
  if (node.kind !== 'name') return undefined;
  return frame.locals.get(node.name.key)?.type ?? placeInScope(frame, node.name.key)?.field.type;
}

function evaluateCall(
  { target, isSafe, name, args: nodes, line }: Invocation,
  frame: Frame,
  castTo?: TypeRef,
): Value {
  const { run, owner, self } = frame;
  const holder = target && evaluateOrQualify(target, frame);
  const args = nodes.map((node) => evaluate(node, frame));
  const argTypes = nodes.map((node) => declaredType(node, frame));
  const via = target?.kind === 'member' ? target.name.key : undefined;
  const call = {
    name,
    args,
    argTypes,
    via,
    castTo,
    isLiteral: nodes[0]?.kind === 'literal',
    at: owner.at(line),
  };
  if (holder?.kind === 'qualifier') {
    const found = holder.class ?? run.program.resolve(holder.path, owner);
    return dispatch(run, aimed(call, undefined, found, found?.name ?? unqualified(holder.path)));
  }
  if (target?.kind === 'name' && target.name.key === 'super') {
    const typeName = owner.declaration?.parent?.text ?? '';
    return dispatch(run, aimed(call, self, run.program.ancestry(owner).classes[1], typeName));
  }
  // Working code does not call null, so the variable was set on a path that was not kept, such as a `try` that throws.
  if (holder && isNull(holder) && !isSafe)
    return callOn(run, unknownOf(declaredType(target, frame), owner), call);
  if (holder) return callOn(run, holder, call);
  if (name.key === 'this' || name.key === 'super') {
    chainConstructor(frame, name.key, args, call.at, argTypes);
    return UNKNOWN;
  }
  const home = homeOf(frame, name.key, args.length);
  return dispatch(run, aimed(call, home === owner.outer ? undefined : self, home, home.name));
}

/** The class in which a call without a target is looked up. */
function homeOf({ run, owner, self }: Frame, key: string, count: number) {
  const declared = (subject = owner) =>
    run.program.methods(subject, key).filter(({ parameters }) => parameters.length === count);
  const own = declared();
  if (own.length === 0 && owner.outer && declared(owner.outer).length > 0) return owner.outer;
  // A subclass's method of the same name replaces only one that can be overridden.
  const isFinal = ({ modifiers }: Method) =>
    !['virtual', 'abstract', 'override'].some((word) => modifiers.has(word));
  const isPrivate = ({ modifiers }: Method) =>
    !['public', 'protected', 'global'].some((word) => modifiers.has(word));
  const isFixed =
    own.length > 0 &&
    own.every((method) => isFinal(method) && (isPrivate(method) || method.modifiers.has('static')));
  return isFixed ? owner : (self?.class ?? owner);
}
