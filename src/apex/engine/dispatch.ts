import type { SourceRef } from '../model.ts';
import type { ApexClass, Method } from '../program/classes.ts';
import { isPlatformName, unqualified } from '../program/platform-names.ts';
import { nameOf } from '../syntax/ast.ts';
import { joinAll } from '../values/join.ts';
import { configTypeOf, derived, typeOf } from '../values/types.ts';
import {
  isNull,
  NULL,
  optionsOf,
  type Single,
  UNKNOWN,
  unknownOf,
  type Value,
  type Variable,
} from '../values/value.ts';
import { opaqueInstance } from './construct.ts';
import { invoke } from './invoke.ts';
import { classOf } from './members.ts';
import { chooseOverloads } from './overloads.ts';
import { callPlatform } from './platform/platform.ts';
import type { Call, Run } from './run.ts';
import { staticsOf } from './statics.ts';

/** Runs `work` for each of several things of which only one happens, and joins the results. */
export function forEachPossible<T>(run: Run, options: readonly T[], work: (option: T) => Value): Value {
  if (options.length === 1) return work(options[0] as T);
  const results: Value[] = [];
  run.work += options.length;
  run.heap.explore(options.map((option) => () => results.push(work(option)) > 0));
  return joinAll(results);
}

type Unaimed = Omit<Call, 'receiver' | 'class' | 'typeName'>;

/** A call with its target. Written out, because a spread is slow in code this hot. */
export function aimed(
  { name, args, argTypes, via, isLiteral, castTo, at, note }: Unaimed,
  receiver: Single | undefined,
  of: ApexClass | undefined,
  typeName: string,
): Call {
  return { name, args, argTypes, via, isLiteral, castTo, at, note, receiver, class: of, typeName };
}

/** Calls a method on whatever the receiver may be. */
export function callOn(run: Run, target: Value, call: Unaimed): Value {
  const receivers = optionsOf(target).filter((option) => !isNull(option));
  if (receivers.length === 0) return NULL;
  const ownFields = new Map<Variable, Value>();
  const result = forEachPossible(run, receivers, (receiver) => {
    const typeName =
      receiver.kind === 'instance' ? receiver.typeName : unqualified(typeOf(receiver)?.text ?? '');
    const returned = dispatch(run, aimed(call, receiver, classOf(run, receiver), typeName));
    if (receivers.length > 1 && receiver.kind === 'instance' && !receiver.repeated) {
      for (const field of receiver.fields.values()) ownFields.set(field, field.value);
    }
    return returned;
  });
  // An object matters only on the path where it is the receiver, so the other paths do not blur its fields.
  for (const [field, value] of ownFields) run.heap.write(field, value);
  return result;
}

/** Calls a method by name if the receiver's source has it, as a framework calls an optional hook. */
export function callIfPresent(
  run: Run,
  receiver: Single,
  name: string,
  args: Value[],
  at: SourceRef,
  note?: string,
) {
  const call = { name: nameOf(name), receiver, class: classOf(run, receiver), typeName: '', args, at, note };
  const methods = methodsFor(run, call).filter(({ body }) => body);
  return methods.length > 0 ? invokeAll(run, call, methods) : undefined;
}

export function methodsFor(run: Run, call: Call): Method[] {
  if (!call.class) return [];
  const overloads = run.program.methods(call.class, call.name.key);
  return chooseOverloads(run.program, overloads, call.args, call.argTypes, run.stack.at(-1)?.owner);
}

export function dispatch(run: Run, call: Call): Value {
  const modelled = run.models.intercept(run, call);
  if (modelled) return modelled;
  const methods = methodsFor(run, call);
  const concrete = methods.filter(({ body }) => body);
  if (concrete.length > 0) return invokeAll(run, call, concrete);
  const [abstract] = methods;
  return (
    (abstract ? undefined : callPlatform(run, call)) ??
    run.models.standIn(run, call) ??
    unresolved(run, call, abstract)
  );
}

function invokeAll(run: Run, { receiver, class: of, args, at, note }: Call, methods: Method[]): Value {
  return forEachPossible(run, methods, (method) => {
    if (method.modifiers.has('static') || !receiver) {
      staticsOf(run, method.owner, at);
      return invoke(run, { method, args, at, note });
    }
    const self = receiver.kind === 'instance' ? receiver : opaqueInstance(run, of ?? method.owner);
    const isOpen = self.opaque && method.modifiers.has('virtual');
    return invoke(run, { method, self, args, at, note: isOpen ? 'A subclass may override it.' : note });
  });
}

/** The class, or a superclass, whose source is hidden or does not parse. */
export const unreadableIn = (run: Run, of: ApexClass | undefined) =>
  of && run.program.ancestry(of).classes.find(({ gap }) => gap);

function unresolved(run: Run, call: Call, abstract?: Method): Value {
  const { name, typeName, receiver, args, at } = call;
  const report = (kind: 'unresolved' | 'hidden' | 'unparsed', reason: string) =>
    run.steps.push({ kind, text: `${typeName}.${name.text}: ${reason}`, at });
  const unreadable = unreadableIn(run, call.class);
  const absent = call.class ? run.program.ancestry(call.class).absentParent : typeName;
  if (abstract) {
    const configType = receiver && configTypeOf(receiver);
    report(
      'unresolved',
      configType ? `its class is named in ${configType}` : 'its class is only known at run time',
    );
    return unknownOf(abstract.returns, abstract.owner);
  }
  if (unreadable?.gap) {
    run.classes.add(unreadable.top);
    report(unreadable.gap.kind, unreadable.gap.reason);
  } else if (absent === undefined) {
    report('unresolved', 'the class has no such method');
  } else if (absent && !isPlatformName(absent.toLowerCase())) {
    report('unresolved', `${absent} is not in the source`);
  }
  return derived([receiver ?? UNKNOWN, ...args]);
}
