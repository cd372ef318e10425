import type { SourceRef } from '../model.ts';
import type { ApexClass, Field } from '../program/classes.ts';
import { join } from '../values/join.ts';
import { type Instance, isNull, NULL, unknownOf, type Value, type Variable } from '../values/value.ts';
import { callStep, newFrame, runBody } from './invoke.ts';
import { inRegion, type Run, within } from './run.ts';
import { fieldVariable, write } from './variables.ts';

/** Runs a class's static or instance initialisers in source order. */
export function runInitialisers(
  run: Run,
  owner: ApexClass,
  fields: Map<string, Variable>,
  self?: Instance,
): void {
  for (const { isStatic, field, body } of owner.declaration?.initialisers ?? []) {
    if (isStatic === (self !== undefined)) continue;
    const value = runBody(newFrame(run, owner, self), body);
    const variable = field && fields.get(field.name.key);
    if (variable) write(run, variable, value);
  }
}

/** A class's static variables. Its first use runs its static initialisers. */
export function staticsOf(run: Run, owner: ApexClass, at: SourceRef): Map<string, Variable> {
  const known = run.statics.get(owner);
  if (known) return known;
  const fields = [...owner.fields.values()].filter(({ modifiers }) => modifiers.has('static'));
  const statics = new Map(fields.map((field) => [field.name.key, fieldVariable(field, NULL, 0)]));
  run.statics.set(owner, statics);
  run.classes.add(owner.top);
  if (fields.length === 0 && !owner.declaration?.initialisers.length) return statics;
  const reads = run.reads.length;
  const step = callStep(
    run,
    'initialiser',
    `${owner.name} static initialiser`,
    at,
    owner,
    owner.declaration?.line ?? 1,
  );
  const { loopBegan } = run;
  run.loopBegan = 0;
  run.heap.permanently(() =>
    inRegion(run, 'once', () => within(run, step, () => runInitialisers(run, owner, statics))),
  );
  run.loopBegan = loopBegan;
  run.reads.length = reads;
  for (const variable of statics.values()) {
    variable.initial = variable.value;
    variable.value = atEntry(variable.field as Field, variable.value);
  }
  return statics;
}

/** A trigger may fire late in a transaction, when other code has already changed a static. */
function atEntry({ modifiers, owner, name, type }: Field, initial: Value): Value {
  const reassigned = owner.reassigns(name.key);
  const isOpen = modifiers.has('public') || modifiers.has('global');
  if (modifiers.has('final') || (!reassigned && !isOpen)) return initial;
  const unknown = unknownOf(type, owner);
  if (type.key === 'boolean') return unknown;
  if (isNull(initial)) return join(NULL, { ...unknown, earlier: true });
  const isCounter = initial.kind === 'constant' && !initial.value;
  return isCounter || (reassigned && (initial.kind === 'constant' || initial.kind === 'enum'))
    ? join(initial, unknown)
    : initial;
}
