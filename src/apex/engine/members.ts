import type { SourceRef } from '../../documents/tree.ts';
import type { ApexClass, Field, Method } from '../program/classes.ts';
import { localName } from '../program/platform-names.ts';
import { type Name, nameOf } from '../syntax/ast.ts';
import type { Truth } from '../values/compare.ts';
import { namingAs } from '../values/field-names.ts';
import { joinAll } from '../values/join.ts';
import { originsOf } from '../values/origins-of.ts';
import { expose } from '../values/slots.ts';
import { type Instance, type Single, spelled, UNKNOWN, type Value, type Variable } from '../values/value.ts';
import { opaqueInstance } from './construct.ts';
import { fieldNamesIn } from './evidence/field-writes.ts';
import { noteLetGo, relatedOrigins } from './evidence/provenance.ts';
import { unknownField } from './evidence/records.ts';
import { invoke } from './invoke.ts';
import { rowField } from './platform/config-rows.ts';
import type { Frame, Run } from './run.ts';
import { letOutOfSight } from './state/leftovers.ts';
import { staticsOf } from './state/statics.ts';
import { fieldKey, read, recordField } from './state/variables.ts';

const accessors = new WeakMap<object, Method>();

/** A field or property, with the object that holds it unless it is static. */
export interface Place {
  field: Field;
  self?: Instance;
}

export const classOf = (run: Run, value: Single): ApexClass | undefined => {
  if (value.kind === 'instance') return value.class;
  return value.kind === 'unknown' && value.type
    ? run.program.resolve(value.type.text, value.scope)
    : undefined;
};

/** Open where part of the class's ancestry cannot be read. */
export function extendsType({ program }: Run, subject: ApexClass, name: string): Truth {
  if (name.toLowerCase() === 'object' || program.is(subject, name)) return true;
  const { absentParent, classes } = program.ancestry(subject);
  return absentParent || classes.some(({ gap }) => gap) ? undefined : false;
}

/** The field that a bare name means: the class's own or inherited, or a static of an outer class. */
export function placeInScope({ run, owner, self }: Frame, key: string): Place | undefined {
  const field = run.program.field(owner, key) ?? (owner.outer && run.program.field(owner.outer, key));
  return field && { field, self: field.modifiers.has('static') ? undefined : self };
}

export function placeIn(run: Run, holder: Single, key: string): Place | undefined {
  const of = classOf(run, holder);
  const owner = run.stack.at(-1)?.owner;
  // Where a subclass hides a field, the code of its superclass still means its own.
  const isInherited = of && owner?.fields.has(key) && run.program.ancestry(of).classes.includes(owner);
  const field = of && run.program.field(isInherited && owner ? owner : of, key);
  return field && { field, self: holder.kind === 'instance' ? holder : opaqueInstance(run, of) };
}

function storage(run: Run, { field, self }: Place, at: SourceRef): Variable | undefined {
  const { owner, name, modifiers } = field;
  if (modifiers.has('static')) return staticsOf(run, owner, at).get(name.key);
  return self?.fields.get(fieldKey(self.fields, owner, name.key));
}

/** Runs a property's getter, or its setter when given a value. Inside either, the name is the stored value. */
export function access(run: Run, { field, self }: Place, at: SourceRef, value?: Value): Value | undefined {
  const [body, frame] = [value ? field.setter : field.getter, run.stack.at(-1)];
  if (!body || (frame?.property === field && frame.self === self)) return undefined;
  const { name, modifiers, line, type, owner } = field;
  const parameters = value ? [{ type, name: nameOf('value') }] : [];
  const method = accessors.get(body) ?? { name, modifiers, line, returns: type, parameters, body, owner };
  accessors.set(body, method);
  return invoke(run, { method, self, args: value ? [value] : [], at, property: field });
}

export function readPlace({ run }: Frame, place: Place, at: SourceRef): Value {
  const variable = storage(run, place, at);
  const value = access(run, place, at) ?? (variable ? read(run, variable) : UNKNOWN);
  run.declared = { type: place.field.type, scope: place.field.owner };
  return value;
}

/** The slot that a value is to be stored in, unless the property has a setter, which is run instead. */
export function slotToWrite(run: Run, place: Place, value: Value, at: SourceRef): Variable | undefined {
  const variable = storage(run, place, at);
  if (access(run, place, at, value) || !variable) return undefined;
  // Other code holds an object that was not seen being made, and so whatever is put into it.
  if (place.self?.opaque && !variable.lasting) letOutOfSight(value);
  return variable;
}

/** A field of a record, or of anything else whose class is outside the source. */
export function readForeignField(run: Run, holder: Single, name: Name, at?: SourceRef): Value {
  if (holder.kind === 'object') {
    if (name.key === 'name' || name.key === 'localname') return spelled(holder.name);
    return name.key === 'sobjecttype' ? holder : namingAs(UNKNOWN, fieldNamesIn(holder, name.text));
  }
  // A query's field may be read without an index.
  const rows = holder.kind === 'collection' ? holder.content.value.entries.map(({ value }) => value) : [];
  if (rows.length > 0 && rows.every((row) => row.kind === 'instance'))
    return joinAll(rows.map((row) => readForeignField(run, row, name)));
  const key = localName(name.key);
  if (holder.kind === 'instance') {
    const known = holder.fields.get(key)?.value ?? (holder.row && rowField(run, holder, name));
    if (known) return known;
    // Base classes of domains keep the records that their constructor was given under this name.
    if (key === 'records' && holder.class && holder.args[0]) return holder.args[0];
  }
  const value = unknownField(run, holder, key, name.text, at);
  value.origins = relatedOrigins(holder, name.text);
  value.fieldNames = fieldNamesIn(holder, name.text);
  return value;
}

export function writeForeignField(run: Run, holder: Single, name: Name, value: Value): void {
  // A record that is not traced, or a superclass that is outside the source, keeps the value out of sight.
  if (holder.kind !== 'instance' || holder.class) expose(value);
  if (holder.kind === 'instance' ? holder.class : originsOf(holder).length === 0) noteLetGo([value]);
  if (holder.kind !== 'instance') return;
  const key = localName(name.key);
  const variable =
    holder.fields.get(key) ?? recordField(run, holder, key, readForeignField(run, holder, name));
  run.heap.assign(variable, value);
}
