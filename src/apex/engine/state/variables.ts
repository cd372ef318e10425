import type { ApexClass, Field } from '../../program/classes.ts';
import { type Freedom, freedomOf } from '../../program/freedom.ts';
import type { Ancestry } from '../../program/program.ts';
import type { Name, TypeRef } from '../../syntax/ast.ts';
import type { Pass } from '../../values/slot.ts';
import { slotsIn, VariableSlot } from '../../values/slots.ts';
import { declaredAs } from '../../values/types.ts';
import { type Instance, optionsOf, UNKNOWN, type Value, type Variable } from '../../values/value.ts';
import { followed, noteLetGo } from '../evidence/provenance.ts';
import type { Frame, Run } from '../run.ts';
import { giveWay } from './leftovers.ts';

const freedoms = new WeakMap<Ancestry, Map<Field, Freedom>>();

/** The slot of a field in an object of the class `of`, or among its statics. */
export function fieldVariable(
  { heap, program, models }: Run,
  field: Field,
  of: ApexClass,
  value: Value,
  born: number,
  pass: Pass | undefined,
): Variable {
  const { name, type, owner } = field;
  const ancestry = program.ancestry(of);
  const known = freedoms.get(ancestry) ?? new Map<Field, Freedom>();
  const freedom = known.get(field) ?? freedomOf(field, ancestry.classes, models.owner(owner) !== undefined);
  freedoms.set(ancestry, known.set(field, freedom));
  return new VariableSlot(heap, name.key, value, born, pass, { type, scope: owner, field, freedom });
}

/** A superclass's field that a subclass hides is kept under its class's name. */
export const hiddenKey = (owner: ApexClass, key: string) => `${owner.key} ${key}`;

export const fieldKey = (fields: Map<string, Variable>, owner: ApexClass, key: string) =>
  fields.get(key)?.field?.owner === owner ? key : hiddenKey(owner, key);

/** A record's field gets a slot when it is first written. On other paths it is as unknown as it was. */
export function recordField(run: Run, record: Instance, key: string, value: Value = UNKNOWN): Variable {
  const known = record.fields.get(key);
  if (known) return known;
  const variable = new VariableSlot(run.heap, key, value, record.born, record.pass, {});
  variable.isLate = true;
  record.fields.set(key, variable);
  return variable;
}

export function declare(frame: Frame, { key }: Name, type: TypeRef, initial: Value): Variable {
  const { run, owner: scope } = frame;
  const value = followed(declaredAs(initial, type, scope), type);
  const variable = new VariableSlot(run.heap, key, value, run.heap.birth(), undefined, {
    type,
    scope,
    call: frame,
  });
  frame.locals.set(key, variable);
  return variable;
}

export function read(run: Run, variable: Variable): Value {
  run.reads.push(variable);
  if (variable.sources) run.reads.push(...variable.sources);
  const { value } = variable;
  const kept = giveWay(run, value);
  // Kept, so that the object is not aged again at each read.
  if (kept !== value && !variable.exposedAt) run.heap.write(variable, kept);
  return kept;
}

export function write(run: Run, variable: Variable, value: Value): void {
  run.heap.assign(variable, followed(declaredAs(value, variable.type, variable.scope), variable.type));
  if (!variable.field) return;
  if (variable.lasting) noteLetGo([value]);
  for (const option of optionsOf(value)) {
    if (option.kind === 'collection') option.content.field ??= variable.field;
    // What a static holds lasts as long as the static does.
    for (const slot of variable.lasting
      ? slotsIn(option, variable.freedom?.leftoverInside, variable.freedom?.isMutated === false)
      : []) {
      slot.lasting = true;
      run.heap.noteDirty(slot);
    }
  }
}
