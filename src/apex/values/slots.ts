import type { ApexClass, Field } from '../program/classes.ts';
import type { Freedom } from '../program/freedom.ts';
import type { TypeRef } from '../syntax/ast.ts';
import { join } from './join.ts';
import { joinContents } from './join-contents.ts';
import { type Journal, type Pass, Slot, type Writer } from './slot.ts';
import {
  type Content,
  type Holding,
  isObject,
  optionsOf,
  type Unknown,
  unknownOf,
  unknownWith,
  type Value,
  type Variable,
} from './value.ts';

/** The slots that whoever holds a value can change. Those of a `sealed` collection lie past it, in its elements. */
export function slotsIn(
  value: Value,
  leftover: Holding['leftover'] = 'own',
  sealed = false,
  found: Slot[] = [],
  depth = 4,
): Slot[] {
  if (value.kind === 'either')
    for (const option of value.options) slotsIn(option, leftover, sealed, found, depth);
  if (value.kind === 'instance') for (const field of value.fields.values()) found.push(field);
  if (value.kind !== 'collection') return found;
  const { content } = value;
  if (sealed && depth > 0) {
    for (const entry of content.current.entries) slotsIn(entry.value, leftover, true, found, depth - 1);
    return found;
  }
  if (leftover === 'any') content.leftover = leftover;
  found.push(content);
  return found;
}

/** Hands a value to code that is not traced. */
export function expose(value: Value): void {
  for (const slot of slotsIn(value)) slot.expose();
}

const unknownBy = (
  writer: Writer,
  leftover: Holding['leftover'],
  type?: TypeRef,
  scope?: ApexClass,
): Unknown => (writer === 'unseen' ? unknownOf(type, scope) : unknownWith({ type, scope, leftover }));

type Declared = Partial<Pick<Variable, 'type' | 'scope' | 'field' | 'freedom' | 'call'>>;

export class VariableSlot extends Slot<Value> implements Variable {
  readonly key: string;
  readonly type: TypeRef | undefined;
  readonly scope: ApexClass | undefined;
  readonly field: Field | undefined;
  readonly freedom: Freedom | undefined;
  initial: Value | undefined = undefined;
  sources: Slot[] | undefined = undefined;

  constructor(
    journal: Journal,
    key: string,
    value: Value,
    born: number,
    pass: Pass | undefined,
    as: Declared,
  ) {
    super(journal, value, born, pass);
    this.key = key;
    this.type = as.type;
    this.scope = as.scope;
    this.field = as.field;
    this.freedom = as.freedom;
    this.call = as.call;
  }

  join(one: Value, other: Value): Value {
    return join(one, other);
  }

  opened(value: Value, writer: Writer): Value {
    const { isAssigned = true, isLiteral = false, leftover = 'own' } = this.freedom ?? {};
    // Another run of a constructor may have been given other arguments, or have seen another event.
    const mayDiffer = writer === 'stale' && !isLiteral && !optionsOf(value).some(isStructure);
    return isAssigned || mayDiffer ? join(value, unknownBy(writer, leftover, this.type, this.scope)) : value;
  }

  inner(): Slot[] {
    const { current, freedom } = this;
    return isObject(current) || current.kind === 'either'
      ? slotsIn(current, freedom?.leftoverInside, freedom?.isMutated === false)
      : [];
  }
}

const isStructure = (value: Value) => isObject(value) || value.kind === 'type' || value.kind === 'object';

export class HoldingSlot extends Slot<Content> implements Holding {
  of: Holding['of'];
  field: Field | undefined = undefined;
  leftover: Holding['leftover'] = 'own';
  asked: Value | undefined = undefined;

  constructor(journal: Journal, of: Holding['of'], content: Content, pass = journal.pass) {
    super(journal, content, journal.birth(), pass);
    this.of = of;
  }

  join(one: Content, other: Content): Content {
    return joinContents(one, other);
  }

  opened(content: Content, writer: Writer): Content {
    const { type, scope } = this.of;
    const unknown = (of?: TypeRef) => unknownBy(writer, this.leftover, of, scope);
    const key = type.args.length > 1 ? unknown(type.args[0]) : undefined;
    const entries = [{ key, value: unknown(type.args.at(-1)), sure: false }];
    // A table that code has set up is not made into data by a few more entries.
    const many = writer === 'unseen' || content.entries.length === 0;
    return joinContents(content, { entries, many, loose: true });
  }

  inner(): Slot[] {
    const found: Slot[] = [];
    for (const { value } of this.current.entries) slotsIn(value, this.leftover, false, found);
    return found;
  }
}
