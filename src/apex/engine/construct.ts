import type { SourceRef } from '../../documents/tree.ts';
import type { ApexClass, Method } from '../program/classes.ts';
import { isPlatformName } from '../program/platform-names.ts';
import { nameOf, type TypeRef } from '../syntax/ast.ts';
import { type Instance, instanceLike, NULL, unknownOf, type Value } from '../values/value.ts';
import { invoke } from './invoke.ts';
import { chooseOverloads } from './overloads.ts';
import type { Frame, Run } from './run.ts';
import { handToUnseenCode } from './state/leftovers.ts';
import { runInitialisers, staticsOf } from './state/statics.ts';
import { fieldVariable, hiddenKey } from './state/variables.ts';

const implicitConstructors = new WeakMap<ApexClass, Method>();

/** A record, or an object of a class that is outside the source. */
export function foreignInstance(run: Run, typeName: string, args: Value[] = []): Instance {
  const { heap } = run;
  return heap.register(
    instanceLike({ typeName, args }, heap.birth(), heap.pass, heap.permanent ? undefined : heap.branch),
  );
}

function allocate(run: Run, of: ApexClass, opaque?: true): Instance {
  const instance = foreignInstance(run, of.name);
  instance.class = of;
  if (opaque) instance.opaque = true;
  run.work += of.fields.size >> 2;
  for (const { fields } of run.program.ancestry(of).classes) {
    for (const [key, field] of fields) {
      if (field.modifiers.has('static')) continue;
      const value = opaque ? unknownOf(field.type, field.owner) : NULL;
      const variable = fieldVariable(run, field, of, value, instance.born, instance.pass);
      instance.fields.set(instance.fields.has(key) ? hiddenKey(field.owner, key) : key, variable);
    }
  }
  return instance;
}

/** No other code sees an object before it is made. */
export function finished(run: Run, instance: Instance): Instance {
  for (const field of instance.fields.values()) run.heap.begin(field);
  return instance;
}

/** An object of a class whose construction was not seen. */
export const opaqueInstance = (run: Run, of: ApexClass) => finished(run, allocate(run, of, true));

/** Marks a constructor whose source is absent or hidden, unless a framework's model stands in for its objects. */
export function markUnseenConstructor(
  run: Run,
  name: string,
  of: ApexClass | undefined,
  args: Value[],
  at: SourceRef,
) {
  if (run.models.knows(name)) return;
  const { kind = 'unresolved', reason = `${name} is not in the source` } = of?.gap ?? {};
  run.steps.push({ kind, text: `new ${name}: ${reason}`, at });
  handToUnseenCode(run, args);
}

export function construct(
  run: Run,
  of: ApexClass,
  args: Value[],
  at: SourceRef,
  argTypes?: (TypeRef | undefined)[],
): Instance {
  staticsOf(run, of, at);
  const instance = allocate(run, of);
  runConstructor(run, instance, of, args, at, argTypes);
  return finished(run, instance);
}

function implicitConstructor(owner: ApexClass): Method {
  const { name = nameOf(owner.name), line = 1 } = owner.declaration ?? {};
  const method = implicitConstructors.get(owner) ?? {
    owner,
    name,
    line,
    modifiers: new Set<string>(),
    parameters: [],
  };
  implicitConstructors.set(owner, method);
  return method;
}

function runConstructor(
  run: Run,
  self: Instance,
  of: ApexClass,
  args: Value[],
  at: SourceRef,
  argTypes?: (TypeRef | undefined)[],
) {
  if (!of.declaration) {
    self.args = args;
    if (args.length > 0) markUnseenConstructor(run, of.name, of, args, at);
    return;
  }
  const [method = implicitConstructor(of)] = chooseOverloads(
    run.program,
    of.constructors,
    args,
    argTypes,
    run.stack.at(-1)?.owner,
  );
  const first = method.body?.statements[0];
  const call = first?.kind === 'expression' && first.value.kind === 'call' ? first.value : undefined;
  const chains = call && !call.target && (call.name.key === 'this' || call.name.key === 'super');
  const prologue = (frame: Frame) => chainConstructor(frame, 'super', [], of.at(method.line));
  invoke(run, { method, self, args, at, prologue: chains ? undefined : prologue });
}

/** `this(…)`, or `super(…)` and the field initialisers that follow it. */
export function chainConstructor(
  frame: Frame,
  to: string,
  args: Value[],
  at: SourceRef,
  argTypes?: (TypeRef | undefined)[],
): void {
  const { run, owner, self } = frame;
  if (!self) return;
  const next = to === 'this' ? owner : run.program.ancestry(owner).classes[1];
  if (next) runConstructor(run, self, next, args, at, argTypes);
  else self.args = args;
  const parent = owner.declaration?.parent;
  if (!next && parent && args.length > 0 && !isPlatformName(parent.key))
    markUnseenConstructor(run, parent.text, undefined, args, at);
  if (to === 'super') runInitialisers(run, owner, self.fields, self);
}
