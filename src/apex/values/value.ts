import type { ConfigRow } from '../../org/apex-library.ts';
import type { ApexClass, Field } from '../program/classes.ts';
import type { Freedom } from '../program/freedom.ts';
import type { Literal, TypeRef } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Origins } from './origin.ts';
import type { Branch, Pass, Slot } from './slot.ts';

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
  /**
   * A leftover: what code that ran at another time left here. `own` was made by the code that this run goes through
   * too. `any` may come from anywhere, so its class may be any that its type allows.
   */
  leftover?: 'own' | 'any';
  notNull?: true;
  /** The custom metadata type that it was read from. */
  configType?: string;
  /** Of a string, a guess at its text, with `…` for the unknown parts. It only labels queries and errors. */
  text?: string;
  /** Of a string, pieces that it surely holds. */
  holds?: string[];
  /** Of a string, names that were too many to keep apart. It may be something else too, unless that `isAll`. */
  among?: { names: string[]; isAll: boolean };
  /** The dotted name that it was read as, when that is outside the source. */
  path?: string;
  /** Of an id, its object. */
  idOf?: string;
  /** It surely is one of the records in `Trigger.new`, or in `Trigger.old`. */
  record?: 'new' | 'old';
  /** The bits of `Trait`. */
  traits?: number;
  /** The field of a trigger's record that it was computed from, in lower case. */
  field?: string;
  /** It is that field with something added to it. */
  isSum?: true;
  /** The result of partial DML, or the first of the trigger's records, that it stems from. */
  watched?: Watched;
  /** Of a list, that its size does not grow with the data. */
  isShort?: true;
  /** The query that gave it, whose object a later cast may reveal. */
  query?: { object?: string };
  /** The child rows of configuration that it lists. */
  children?: { parent: Instance; relationship: string };
  /** Of records, where they came from. */
  origins?: Origins;
  /** The fields that it may name. */
  fieldNames?: readonly string[];
}

/** A value of which a finding asks whether anything depends on it. */
export interface Watched {
  of: 'result' | 'first';
  isUsed: boolean;
}

export interface Constant {
  kind: 'constant';
  value: Literal;
  /** It holds a name as some source spells it, which Salesforce may give in another letter case. */
  anyCase?: true;
  /** Of null, the variable of `Trigger` that this event lacks. */
  lacking?: string;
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
  /** Of a class literal, the type with its arguments. */
  written?: { type: TypeRef; scope: ApexClass };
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
  /** The pass of a loop that made it, in which case it stands for any number of objects. */
  pass: Pass | undefined;
  /** The branch in which it was made. */
  branch: Branch | undefined;
  /** What was passed to a constructor that is outside the source. */
  args: Value[];
  /** Made by code that was not traced, so that its fields may hold anything. */
  opaque?: true;
  /** It is opaque, but surely of this class and not of a subclass. */
  isExact?: true;
  /** Why its class is only assumed. */
  assumed?: string;
  row?: ConfigRow;
  /** The query that gave the row, whose subqueries say which children it has. */
  query?: Token[];
  origins?: Origins;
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
  /** Its size grows with the data. Such content is also loose. */
  many: boolean;
  /** An entry may stand for several elements, and their order is not known. */
  loose: boolean;
}

/** A list, set or map. */
export interface Collection {
  kind: 'collection';
  type: TypeRef;
  scope?: ApexClass;
  content: Holding;
  /** A map's `keySet()`, which shares the map's content. */
  isKeys?: true;
  /** It is `Trigger.new` or `Trigger.old` itself. */
  isContext?: true;
}

/** The slot of a collection's content. */
export interface Holding extends Slot<Content> {
  /** The collection that it was made for. */
  of: { type: TypeRef; scope?: ApexClass };
  /** The first field that held it. */
  field: Field | undefined;
  /** What other code may have put into it. */
  leftover: 'own' | 'any';
  /** The key that was last looked up in it. */
  asked: Value | undefined;
}

export interface Variable extends Slot<Value> {
  readonly key: string;
  readonly type: TypeRef | undefined;
  readonly scope: ApexClass | undefined;
  readonly field: Field | undefined;
  /** Of a field, what other code can do to it. */
  readonly freedom: Freedom | undefined;
  /** Of a static, its value once its class was initialised. */
  initial: Value | undefined;
  /** Of a local, the slots that its value was computed from. */
  sources: Slot[] | undefined;
}

// Each kind of value is made with all of its properties, in one order. Literals and spreads would give V8 hundreds of
// layouts to tell apart at every read.
const constantOf = (value: Literal, anyCase?: true, lacking?: string): Constant => ({
  kind: 'constant',
  value,
  anyCase,
  lacking,
});

export const constant = (value: Literal) => constantOf(value);

/** The name of an object, class or enum constant, as a string. */
export const spelled = (value: string): Constant => constantOf(value, true);

/** What a variable of `Trigger` holds in an event that lacks it. */
export const lackingNull = (variable: string) => constantOf(null, undefined, variable);

export const NULL = constant(null);
export const EMPTY: Content = { entries: [], many: false, loose: false };

export const unknownOf = (type?: TypeRef, scope?: ApexClass): Unknown => ({
  kind: 'unknown',
  type,
  scope,
  leftover: undefined,
  notNull: undefined,
  configType: undefined,
  text: undefined,
  holds: undefined,
  among: undefined,
  path: undefined,
  idOf: undefined,
  record: undefined,
  traits: undefined,
  field: undefined,
  isSum: undefined,
  watched: undefined,
  isShort: undefined,
  query: undefined,
  children: undefined,
  origins: undefined,
  fieldNames: undefined,
});

export const UNKNOWN = unknownOf();

/** A copy of an unknown value, with some of what is known about it replaced. */
export const amended = (value: Unknown, changes: Omit<Unknown, 'kind'>): Unknown =>
  Object.assign(
    {
      kind: 'unknown' as const,
      type: value.type,
      scope: value.scope,
      leftover: value.leftover,
      notNull: value.notNull,
      configType: value.configType,
      text: value.text,
      holds: value.holds,
      among: value.among,
      path: value.path,
      idOf: value.idOf,
      record: value.record,
      traits: value.traits,
      field: value.field,
      isSum: value.isSum,
      watched: value.watched,
      isShort: value.isShort,
      query: value.query,
      children: value.children,
      origins: value.origins,
      fieldNames: value.fieldNames,
    },
    changes,
  );

export const unknownWith = (known: Omit<Unknown, 'kind'>): Unknown => Object.assign(unknownOf(), known);

/** An object like `model`, with no fields yet. */
export const instanceLike = (
  model: Pick<Instance, 'typeName' | 'args'> & Partial<Instance>,
  born: number,
  pass: Pass | undefined,
  branch: Branch | undefined,
): Instance => ({
  kind: 'instance',
  typeName: model.typeName,
  class: model.class,
  fields: new Map(),
  born,
  pass,
  branch,
  args: model.args,
  opaque: model.opaque,
  isExact: model.isExact,
  assumed: model.assumed,
  row: model.row,
  query: model.query,
  origins: model.origins,
});

export const collectionOver = (
  content: Holding,
  type: TypeRef,
  scope: ApexClass | undefined,
  isKeys?: true,
  isContext?: true,
): Collection => ({ kind: 'collection', type, scope, content, isKeys, isContext });

export const fromTruth = (truth: boolean | undefined): Value =>
  truth === undefined ? UNKNOWN : constant(truth);

export const optionsOf = (value: Value): Single[] => (value.kind === 'either' ? value.options : [value]);

export const isNull = (value: Value) => value.kind === 'constant' && value.value === null;

/** Whether it has an identity and can be changed. */
export const isObject = (value: Value): value is Instance | Collection =>
  value.kind === 'instance' || value.kind === 'collection';

export const passOf = (value: Instance | Collection) =>
  (value.kind === 'instance' ? value : value.content).pass;

export const slotsOf = (value: Instance | Collection): Iterable<Slot> =>
  value.kind === 'instance' ? value.fields.values() : [value.content];

export const bornOf = (value: Instance | Collection) =>
  (value.kind === 'instance' ? value : value.content).born;

export const isVariable = (slot: Slot): slot is Variable => 'key' in slot;

export const isHolding = (slot: Slot): slot is Holding => 'of' in slot;

export const stringOf = (value: Value | undefined) =>
  value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;

export const numberOf = (value: Value | undefined) =>
  value?.kind === 'constant' && typeof value.value === 'number' ? value.value : undefined;

export const traitsOf = (value: Value): number =>
  value.kind === 'either'
    ? value.options.reduce((all, option) => all | traitsOf(option), 0)
    : (value.kind === 'unknown' && value.traits) || 0;
