import type { Method } from '../program/classes.ts';
import { unqualified } from '../program/platform-names.ts';
import type { Creation, Expression, Invocation, TypeRef } from '../syntax/ast.ts';
import { isCollectionType } from '../values/types.ts';
import { isNull, UNKNOWN, unknownOf, type Value } from '../values/value.ts';
import { chainConstructor, construct, foreignInstance } from './construct.ts';
import { aimed, callOn, dispatch } from './dispatch.ts';
import { placeInScope, writeForeignField } from './members.ts';
import { evaluate } from './names.ts';
import { copyOf, newCollection } from './platform/collections.ts';
import type { Frame } from './run.ts';

export function evaluateCreation({ type, args, items, line }: Creation, frame: Frame): Value {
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

export function evaluateCall(
  { target, isSafe, name, args: nodes, line }: Invocation,
  frame: Frame,
  castTo?: TypeRef,
): Value {
  const { run, owner, self } = frame;
  const holder = target && run.evaluate(target, frame);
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
  return own.length > 0 && !own.some(isOverridable) ? owner : (self?.class ?? owner);
}

const isOverridable = ({ modifiers }: Method) =>
  modifiers.has('virtual') || modifiers.has('abstract') || modifiers.has('override');
