import type { ApexClass } from '../../program/classes.ts';
import { type TypeRef, typeNamed } from '../../syntax/ast.ts';
import { equal } from '../../values/compare.ts';
import {
  interchangeable,
  join,
  joinAll,
  joinContents,
  MAX_ENTRIES,
  mapOptions,
  withoutNull,
} from '../../values/join.ts';
import { declaredAs, derived, elementType, objectsOf, typeKey } from '../../values/types.ts';
import {
  type Collection,
  type Content,
  type Entry,
  isNull,
  numberOf,
  optionsOf,
  type Single,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import type { Run } from '../run.ts';

const EMPTY: Content = { entries: [], many: false };

export function newCollection(
  run: Run,
  type: TypeRef,
  scope: ApexClass | undefined,
  value: Content,
): Collection {
  return {
    kind: 'collection',
    type,
    scope,
    content: { value, born: run.heap.birth(), writtenAt: 0, join: joinContents },
  };
}

export function listOf(run: Run, values: readonly Value[], element = 'Object'): Collection {
  const entries = values.map((value) => ({ value, sure: true }));
  return newCollection(run, typeNamed('List', typeNamed(element)), undefined, { entries, many: false });
}

/** What a value holds. An unknown collection holds any number of unknown elements. */
export function contentOf(value: Single): Content {
  if (value.kind === 'collection') return value.content.value;
  if (isNull(value)) return EMPTY;
  const { type, scope } = value.kind === 'unknown' ? value : UNKNOWN;
  const key = typeKey(type) === 'map' ? derived([value], type?.args[0], scope) : undefined;
  return { entries: [{ key, value: derived([value], elementType(type), scope), sure: false }], many: true };
}

export const joinedContent = (value: Value): Content =>
  optionsOf(withoutNull(value)).map(contentOf).reduce(joinContents);

/** `new List<T>(other)` and its kin. A map made from a list is keyed by id. */
export function copyOf(
  run: Run,
  type: TypeRef,
  scope: ApexClass | undefined,
  source: Value | undefined,
): Collection {
  const isSize =
    source &&
    (numberOf(source) !== undefined || (source.kind === 'unknown' && source.type?.key === 'integer'));
  const { entries, many } = source && !isSize ? joinedContent(source) : EMPTY;
  const copy = ({ key, value, sure }: Entry): Entry => ({
    key:
      typeKey(type) === 'map'
        ? (key ?? { ...unknownOf(type.args[0]), idOf: objectsOf(value)[0] })
        : undefined,
    value: declaredAs(value, elementType(type), scope),
    sure,
  });
  return newCollection(run, type, scope, { entries: entries.map(copy), many });
}

/** Among data, a third wrapper of one class tells nothing that the first two do not. */
function isSurplus(entries: readonly Entry[], { value: added }: Entry): boolean {
  const nameOf = (value: Value) =>
    optionsOf(value)
      .map((each) => (each.kind === 'instance' && each.repeated ? each.typeName : ''))
      .join('');
  const name = nameOf(added);
  return name !== '' && entries.filter(({ value }) => nameOf(value) === name).length >= 2;
}

function withEntry(
  entries: readonly Entry[],
  added: Entry,
  isList: boolean,
  repeated: boolean,
): readonly Entry[] {
  const identity = added.key ?? added.value;
  const index =
    isList && !repeated
      ? -1
      : entries.findIndex((entry) => interchangeable(entry.key ?? entry.value, identity));
  const old = entries[index];
  if (!old && repeated && isSurplus(entries, added)) return entries;
  if (!old) return [...entries, added];
  const replaces = added.sure && equal(old.key ?? old.value, identity) === true;
  return entries.with(
    index,
    replaces ? added : { ...old, value: join(old.value, added.value), sure: old.sure || added.sure },
  );
}

export function addEntries(
  run: Run,
  collection: Collection,
  added: readonly Entry[],
  fromMany = false,
): void {
  const { content, type, scope } = collection;
  const isData = ({ key, value }: Entry) =>
    optionsOf(key ?? value).some(({ kind }) => kind === 'unknown' || kind === 'instance');
  // In a loop over data, only a set or map of known keys stays as small as it looks.
  const grows = run.loopBegan > content.born && (typeKey(type) === 'list' || added.some(isData));
  const isFull = content.value.entries.length + added.length > MAX_ENTRIES;
  run.work += (content.value.entries.length * added.length) >> 3;
  const many = content.value.many || fromMany || grows || isFull;
  const offered = isFull ? contentOf(unknownOf(type, scope)).entries : added;
  const entries = offered
    .map((entry) => ({ ...entry, value: declaredAs(entry.value, elementType(type), scope) }))
    .reduce((all, entry) => withEntry(all, entry, typeKey(type) === 'list', many), content.value.entries);
  run.heap.write(content, { entries, many });
  if (run.loopBegan > content.born) for (const { value } of added) openGroup(run, value);
}

/** A collection that a pass over data stores, as in grouping by a key, is one that later passes may add to. */
function openGroup(run: Run, value: Value): void {
  for (const option of optionsOf(value)) {
    if (option.kind !== 'collection' || option.content.born < run.loopBegan) continue;
    run.heap.write(option.content, { entries: option.content.value.entries, many: true });
  }
}

/** Whether each element, and so each position, is known. */
export const isExact = ({ entries, many }: Content) =>
  !many && entries.length > 0 && entries.every(({ sure }) => sure);

/** What may be in a collection that looks empty: the engine never concludes that one is. */
export const leftoverIn = (holder: Single): Value =>
  holder.kind === 'collection'
    ? { ...unknownOf(elementType(holder.type), holder.scope), earlier: true }
    : UNKNOWN;

export function elementAt(run: Run, list: Value, index: Value): Value {
  run.work++;
  return mapOptions(withoutNull(list), (option) => {
    const content = contentOf(option);
    const exact = isExact(content) ? content.entries[numberOf(index) ?? -1] : undefined;
    return (
      exact?.value ??
      (content.entries.length ? joinAll(content.entries.map(({ value }) => value)) : leftoverIn(option))
    );
  });
}
