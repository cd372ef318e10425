import type { ApexClass } from '../../program/classes.ts';
import { type TypeRef, typeNamed } from '../../syntax/ast.ts';
import { joinAll, mapOptions, withoutNull } from '../../values/join.ts';
import { joinContents } from '../../values/join-contents.ts';
import type { Origins } from '../../values/origin.ts';
import { HoldingSlot } from '../../values/slots.ts';
import { Trait } from '../../values/traits.ts';
import { declaredAs, derived, elementType, typeKey, withTraits } from '../../values/types.ts';
import {
  amended,
  type Collection,
  type Content,
  collectionOver,
  EMPTY,
  type Entry,
  isNull,
  NULL,
  numberOf,
  optionsOf,
  type Single,
  UNKNOWN,
  unknownWith,
  type Value,
} from '../../values/value.ts';
import { unknownField } from '../evidence/records.ts';
import type { Run } from '../run.ts';

export function newCollection(
  run: Run,
  type: TypeRef,
  scope: ApexClass | undefined,
  value: Content,
): Collection {
  const collection = collectionOver(new HoldingSlot(run.heap, { type, scope }, value), type, scope);
  // A later declaration may say more of the collection's type, which its slot must then know too.
  collection.content.of = collection;
  run.heap.begin(collection.content);
  return collection;
}

export const exactly = (entries: readonly Entry[]): Content => ({ entries, many: false, loose: false });

export function listOf(run: Run, values: readonly Value[], element = 'Object'): Collection {
  const entries = values.map((value) => ({ value, sure: true }));
  return newCollection(run, typeNamed('List', typeNamed(element)), undefined, exactly(entries));
}

/** What a value holds. An unknown collection holds any number of unknown elements. */
export function contentOf(value: Single): Content {
  if (value.kind === 'collection') {
    const content = value.content.value;
    if (!value.isKeys) return content;
    const { entries, many, loose } = content;
    return { entries: entries.map(({ key = UNKNOWN, sure }) => ({ value: key, sure })), many, loose };
  }
  if (isNull(value)) return EMPTY;
  const { type, scope, leftover, isShort, origins } = value.kind === 'unknown' ? value : UNKNOWN;
  const element = (of: TypeRef | undefined, from?: Origins) =>
    amended(derived([value], of, scope), { leftover, field: undefined, origins: from });
  const key = typeKey(type) === 'map' ? element(type?.args[0]) : undefined;
  return {
    entries: [{ key, value: element(elementType(type), origins), sure: false }],
    many: !isShort,
    loose: true,
  };
}

export const joinedContent = (value: Value): Content =>
  optionsOf(withoutNull(value)).map(contentOf).reduce(joinContents);

const isSize = (value: Value) =>
  optionsOf(value).every((option) =>
    option.kind === 'unknown' ? typeKey(option.type) === 'integer' : numberOf(option) !== undefined,
  );

/** The id under which a map keeps a record. */
const idOf = (run: Run, record: Value): Value =>
  mapOptions(record, (option) => unknownField(run, option, 'id', 'Id'));

/** A content as a collection of this type holds it. A set drops repeats, and a map keys a list's records by id. */
export function contentAs(
  run: Run,
  { entries, many, loose }: Content,
  type: TypeRef,
  scope?: ApexClass,
): Content {
  const kind = typeKey(type);
  const copy = ({ key, value, sure }: Entry): Entry => ({
    key: kind === 'map' ? (key ?? idOf(run, value)) : undefined,
    value: declaredAs(value, elementType(type), scope),
    sure,
  });
  const mayShrink = kind !== 'list' && entries.length > 1 && entries.some(({ key }) => !key);
  return { entries: entries.map(copy), many, loose: loose || mayShrink };
}

/** `new List<T>(other)` and its kin. */
export function copyOf(
  run: Run,
  type: TypeRef,
  scope: ApexClass | undefined,
  source: Value | undefined,
): Collection {
  if (!source || numberOf(source) === 0) return newCollection(run, type, scope, EMPTY);
  const content = isSize(source)
    ? { entries: [{ value: NULL, sure: false }], many: source.kind !== 'constant', loose: true }
    : contentAs(run, joinedContent(source), type, scope);
  return newCollection(run, type, scope, content);
}

/** Whether each element, and so each position, is known. */
export const isExact = ({ entries, loose }: Content) => !loose && entries.every(({ sure }) => sure);

export function elementAt(run: Run, list: Value, index: Value): Value {
  run.work++;
  const position = numberOf(index);
  const element = mapOptions(withoutNull(list), (option) => {
    const content = contentOf(option);
    const { entries, loose } = content;
    const isKnown =
      position !== undefined && !loose && entries.slice(0, position + 1).every(({ sure }) => sure);
    const exact = isKnown ? entries[position] : undefined;
    if (exact || entries.length > 0) return exact?.value ?? joinAll(entries.map(({ value }) => value));
    // Reading from an empty list throws.
    const { type, scope } = option.kind === 'collection' ? option : UNKNOWN;
    return unknownWith({ type: elementType(type), scope, leftover: 'own' });
  });
  return position === undefined && run.loops.some(({ overData }) => overData)
    ? withTraits(element, Trait.element)
    : element;
}
