import type { Field } from '../program/classes.ts';
import type { Name, TypeRef } from '../syntax/ast.ts';
import type { Slot } from '../values/heap.ts';
import { join } from '../values/join.ts';
import { declaredAs } from '../values/types.ts';
import { optionsOf, type Value, type Variable } from '../values/value.ts';
import type { Frame, Run } from './run.ts';

/** Every variable has every property, which keeps the engine's hottest code fast. */
export function newVariable(
  key: string,
  value: Value,
  born: number,
  { type, scope, field, call }: Partial<Variable> = {},
): Variable {
  return {
    key,
    value,
    born,
    writtenAt: 0,
    join,
    type,
    scope,
    field,
    call,
    sources: undefined,
    initial: undefined,
  };
}

export const fieldVariable = (field: Field, value: Value, born: number): Variable =>
  newVariable(field.name.key, value, born, { type: field.type, scope: field.owner, field });

export function declare(frame: Frame, { key }: Name, type: TypeRef, initial: Value): Variable {
  const value = declaredAs(initial, type, frame.owner);
  const born = frame.run.heap.birth();
  const variable = newVariable(key, value, born, { type, scope: frame.owner, call: frame });
  frame.locals.set(key, variable);
  return variable;
}

export function read(run: Run, variable: Variable): Value {
  run.reads.push(variable);
  if (variable.sources) run.reads.push(...variable.sources);
  return variable.value;
}

/** Notes that code changed a slot, for a condition that has tested it. */
export function touch(run: Run, slot: Slot): void {
  slot.writtenAt = ++run.heap.clock;
  if (slot.born === 0) run.written.push(slot);
}

export function write(run: Run, variable: Variable, value: Value): void {
  run.heap.write(variable, declaredAs(value, variable.type, variable.scope));
  touch(run, variable);
  if (!variable.field) return;
  for (const option of optionsOf(value)) if (option.kind === 'collection') option.field ??= variable.field;
}
