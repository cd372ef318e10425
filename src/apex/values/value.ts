import type { ConfigRow } from '../../org/apex-library.ts';
import type { ApexClass, Field } from '../program/classes.ts';
import type { Literal, TypeRef } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Slot } from './heap.ts';

/** What the engine knows of an Apex value while one event is traced. */
export type Value = Single | Either;

export type Single = Unknown | Constant | EnumValue | TypeValue | ObjectToken | Instance | Collection;

export interface Either {
  kind: 'either';
  options: Single[];
}

/** Data. Conditions on it stay open. */
export interface Unknown {
  kind: 'unknown';
  type?: TypeRef;
  /** The class in which `type` is written. */
  scope?: ApexClass;
  /** Left by an earlier run in the transaction, so it gives way to whatever this run puts in its place. */
  earlier?: true;
  /** The custom metadata type that it was read from. */
  configType?: string;
  /** Of a string, the parts that are known. */
  text?: string;
  /** The dotted name that it was read as, when that is outside the source. */
  path?: string;
  /** Of an id, its object. */
  idOf?: string;
  /** The query that gave it, whose object a later cast may reveal. */
  query?: { object?: string };
  /** The child rows of configuration that it lists. */
  children?: { parent: Instance; relationship: string };
}

export interface Constant {
  kind: 'constant';
  value: Literal;
}

export interface EnumValue {
  kind: 'enum';
  /** The enum's own name in lower case, without qualifiers. */
  type: string;
  name: string;
  ordinal?: number;
}

/** A `System.Type`. */
export interface TypeValue {
  kind: 'type';
  name: string;
  class?: ApexClass;
}

/** An `SObjectType` or its describe. */
export interface ObjectToken {
  kind: 'object';
  name: string;
}

/** An object of a class, or, without `class`, a record or an object of a class outside the source. */
export interface Instance {
  kind: 'instance';
  typeName: string;
  class?: ApexClass;
  fields: Map<string, Variable>;
  born: number;
  /** What was passed to a constructor that is outside the source. */
  args: Value[];
  /** Made by code that was not traced, so that its fields may hold anything. */
  opaque?: true;
  /** Made in a loop over data, so that it stands for any number of objects. */
  repeated: boolean;
  row?: ConfigRow;
  /** The query that gave the row, whose subqueries say which children it has. */
  query?: Token[];
}

export interface Entry {
  /** Only in a map. */
  key?: Value;
  value: Value;
  /** It is there on every path. */
  sure: boolean;
}

export interface Content {
  entries: readonly Entry[];
  /** Its size depends on data, so that an entry stands for any number of elements. */
  many: boolean;
}

/** A list, set or map. */
export interface Collection {
  kind: 'collection';
  type: TypeRef;
  scope?: ApexClass;
  content: Slot<Content>;
  /** The field that holds it. */
  field?: Field;
}

export interface Variable extends Slot<Value> {
  key: string;
  type?: TypeRef;
  scope?: ApexClass;
  field?: Field;
  /** Of a static, its value once its class was initialised. */
  initial?: Value;
  /** Of a local, the slots that its value was computed from. */
  sources?: Slot[];
}

export const constant = (value: Literal): Constant => ({ kind: 'constant', value });

export const NULL = constant(null);
export const UNKNOWN: Unknown = { kind: 'unknown' };

export const unknownOf = (type?: TypeRef, scope?: ApexClass): Unknown => ({ kind: 'unknown', type, scope });

export const fromTruth = (truth: boolean | undefined): Value =>
  truth === undefined ? UNKNOWN : constant(truth);

export const optionsOf = (value: Value): Single[] => (value.kind === 'either' ? value.options : [value]);

export const isNull = (value: Value) => value.kind === 'constant' && value.value === null;

export const stringOf = (value: Value | undefined) =>
  value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;

export const numberOf = (value: Value | undefined) =>
  value?.kind === 'constant' && typeof value.value === 'number' ? value.value : undefined;
