import type { SourceRef } from '../model.ts';
import type { ApexClass, Field, Method } from '../program/classes.ts';
import { localName } from '../program/platform-names.ts';
import { type Name, nameOf, typeNamed } from '../syntax/ast.ts';
import type { Truth } from '../values/compare.ts';
import { derived, objectsOf } from '../values/types.ts';
import { constant, type Instance, type Single, UNKNOWN, type Value, type Variable } from '../values/value.ts';
import { opaqueInstance } from './construct.ts';
import { noteFlagWrite } from './guards.ts';
import { invoke } from './invoke.ts';
import { rowField } from './platform/config-rows.ts';
import type { Frame, Run } from './run.ts';
import { staticsOf } from './statics.ts';
import { newVariable, read, write } from './variables.ts';

const ID = typeNamed('Id');
/** Standard lookups that are named after their one target. */
const STANDARD_LOOKUP =
  /^(Account|Asset|Campaign|Case|Contact|Contract|Lead|Opportunity|Order|Product2|Quote)Id$/i;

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
  const field = of && run.program.field(of, key);
  return field && { field, self: holder.kind === 'instance' ? holder : opaqueInstance(run, of) };
}

function storage(run: Run, { field, self }: Place, at: SourceRef): Variable | undefined {
  return (field.modifiers.has('static') ? staticsOf(run, field.owner, at) : self?.fields)?.get(
    field.name.key,
  );
}

/** Runs a property's getter, or its setter when given a value. Inside either, the name is the stored value. */
function access(frame: Frame, { field, self }: Place, at: SourceRef, value?: Value): Value | undefined {
  const body = value ? field.setter : field.getter;
  if (!body || (frame.property === field && frame.self === self)) return undefined;
  const parameters = value ? [{ type: field.type, name: nameOf('value') }] : [];
  const method = accessors.get(body) ?? { ...field, returns: field.type, parameters, body };
  accessors.set(body, method);
  return invoke(frame.run, { method, self, args: value ? [value] : [], at, property: field });
}

export function readPlace(frame: Frame, place: Place, at: SourceRef): Value {
  const variable = storage(frame.run, place, at);
  return access(frame, place, at) ?? (variable ? read(frame.run, variable) : UNKNOWN);
}

export function writePlace(frame: Frame, place: Place, value: Value, at: SourceRef): void {
  const variable = storage(frame.run, place, at);
  if (access(frame, place, at, value) || !variable) return;
  noteFlagWrite(frame.run, variable, value, at);
  write(frame.run, variable, value);
}

/** A field of a record, or of anything else whose class is outside the source. */
export function readForeignField(run: Run, holder: Single, name: Name): Value {
  if (holder.kind === 'object') {
    if (name.key === 'name' || name.key === 'localname') return constant(holder.name);
    return name.key === 'sobjecttype' ? holder : UNKNOWN;
  }
  // A query's field may be read without an index.
  const [only] = holder.kind === 'collection' ? holder.content.value.entries : [];
  if (only?.value.kind === 'instance') return readForeignField(run, only.value, name);
  if (holder.kind === 'instance') {
    const known =
      holder.fields.get(localName(name.key))?.value ?? (holder.row && rowField(run, holder, name));
    if (known) return known;
    // Base classes of domains keep the records that their constructor was given under this name.
    if (name.key === 'records' && holder.class && holder.args[0]) return holder.args[0];
  }
  const idOf = name.key === 'id' ? objectsOf(holder)[0] : STANDARD_LOOKUP.exec(name.text)?.[1];
  return idOf ? { ...derived([holder], ID), idOf } : derived([holder]);
}

export function writeForeignField(run: Run, holder: Single, name: Name, value: Value): void {
  if (holder.kind !== 'instance') return;
  const key = localName(name.key);
  const variable =
    holder.fields.get(key) ?? newVariable(key, readForeignField(run, holder, name), holder.born);
  holder.fields.set(key, variable);
  run.heap.write(variable, value);
}
