import type { SourceRef } from '../../../documents/tree.ts';
import { order } from '../../values/compare.ts';
import { standInFor } from '../../values/crowding.ts';
import { join, joinAll } from '../../values/join.ts';
import { joinEntries, MAX_ENTRIES, unsure } from '../../values/join-contents.ts';
import { sameEntry } from '../../values/sameness.ts';
import { expose } from '../../values/slots.ts';
import { Trait } from '../../values/traits.ts';
import { declaredAs, elementType, typeKey } from '../../values/types.ts';
import {
  type Collection,
  type Content,
  EMPTY,
  type Entry,
  isObject,
  numberOf,
  optionsOf,
  type Single,
  type Value,
} from '../../values/value.ts';
import { noteAddedTo } from '../evidence/provenance.ts';
import { noteUse } from '../evidence/records.ts';
import { inRegion, ONCE, type Run } from '../run.ts';
import { callBack, callHashCode, sameKey } from './callbacks.ts';
import { isExact } from './collections.ts';

const identityOf = ({ key, value }: Entry) => key ?? value;

/** In a loose collection, one entry stands for all that are like it. */
function withLooseEntry(entries: readonly Entry[], offered: Entry): readonly Entry[] {
  const identity = identityOf(offered);
  const identifiedBy = (other: Value, sure: boolean): Entry =>
    offered.key ? { key: other, value: offered.value, sure } : { key: undefined, value: other, sure };
  if (identity.kind === 'either')
    return identity.options.reduce((all, each) => withLooseEntry(all, identifiedBy(each, false)), entries);
  const standIn =
    isObject(identity) &&
    !entries.some((entry) => sameEntry(entry, offered)) &&
    standInFor(
      identity,
      entries.flatMap((entry) => optionsOf(identityOf(entry))),
    );
  const added = standIn ? identifiedBy(standIn, offered.sure) : offered;
  const index =
    entries.length >= MAX_ENTRIES
      ? entries.length - 1
      : entries.findIndex((entry) => sameEntry(entry, added));
  const known = entries[index];
  if (!known) return [...entries, added];
  const joined = joinEntries(known, added, known.sure || (added.sure && sameEntry(known, added)));
  return joined === known ? entries : entries.with(index, joined);
}

/** A key replaces the value of the entry that surely has it, and may replace that of any that may have it. */
function withKey(run: Run, { entries, many, loose }: Content, added: Entry, at: SourceRef): Content {
  const matches = entries.map((entry) => sameKey(run, identityOf(entry), identityOf(added), at));
  const updated = entries.map((entry, index): Entry => {
    const match = matches[index];
    if (match && added.sure) return { key: entry.key && added.key, value: added.value, sure: true };
    return match === false || !entry.key
      ? entry
      : joinEntries(entry, { key: entry.key, value: added.value, sure: added.sure }, entry.sure);
  });
  if (matches.includes(true))
    return { entries: updated, many, loose: loose || !entries[matches.indexOf(true)]?.sure };
  const isLoose = loose || matches.includes(undefined) || entries.length >= MAX_ENTRIES;
  return { entries: isLoose ? withLooseEntry(updated, added) : [...updated, added], many, loose: isLoose };
}

function withElement({ entries, many, loose }: Content, added: Entry): Content {
  const isLoose = loose || entries.length >= MAX_ENTRIES;
  return { entries: isLoose ? withLooseEntry(entries, added) : [...entries, added], many, loose: isLoose };
}

/** Whether it may differ from record to record. An object's name does not. */
const isData = (entry: Entry) =>
  optionsOf(identityOf(entry)).some(
    (option) => isObject(option) || (option.kind === 'unknown' && !((option.traits ?? 0) & Trait.schema)),
  );

export function addEntries(
  run: Run,
  { content, type, scope }: Collection,
  added: Content,
  at: SourceRef,
): void {
  if (added.entries.length === 0) return;
  const isList = typeKey(type) === 'list';
  const repeats = run.loops.filter(({ began }) => began > content.born);
  // A collection that a pass over data stores, as in grouping by a key, is one that later passes add to.
  const overData = repeats.some((loop) => loop.overData);
  const { current } = content;
  const many = current.many || added.many || (overData && (isList || added.entries.some(isData)));
  const loose = many || current.loose || added.loose || repeats.length > 0;
  run.work += (current.entries.length * added.entries.length) >> 4;
  if (!isList) for (const entry of added.entries) callHashCode(run, identityOf(entry), at);
  noteUse(
    added.entries.map(({ value }) => value),
    'result',
  );
  const next = added.entries
    .map(({ key, value, sure }): Entry => ({ key, value: declaredAs(value, elementType(type), scope), sure }))
    .reduce((all: Content, entry) => (isList ? withElement(all, entry) : withKey(run, all, entry, at)), {
      entries: content.current.entries,
      many,
      loose,
    });
  run.heap.write(content, next);
}

/** `list[index] = value`. */
export function setElement(run: Run, list: Single, index: Value, value: Value): void {
  if (list.kind !== 'collection') {
    expose(value);
    if (list.kind === 'unknown') noteAddedTo(list, [value]);
    return;
  }
  const content = list.content.value;
  const position = isExact(content) ? numberOf(index) : undefined;
  const entries = content.entries.map((entry, at) => {
    if (position === undefined) return { value: join(entry.value, value), sure: entry.sure };
    return at === position ? { value, sure: entry.sure } : entry;
  });
  run.heap.write(list.content, { entries, many: content.many, loose: content.loose });
}

/** Removes the entries for which `isGone` says yes, and perhaps those for which it cannot say. */
export function removeEntries(
  run: Run,
  { content }: Collection,
  isGone: (entry: Entry, index: number) => boolean | undefined,
) {
  const { entries, many, loose } = content.value;
  const kept = entries.flatMap((entry, index) => {
    const gone = isGone(entry, index);
    return gone ? [] : [gone === false ? entry : unsure(entry)];
  });
  run.heap.write(content, kept.length > 0 ? { entries: kept, many, loose } : EMPTY);
}

/** Sorts by the elements' `compareTo`, or by a comparator. Where their order cannot be told, it becomes loose. */
export function sort(run: Run, { content }: Collection, comparator: Value | undefined, at: SourceRef): void {
  const { entries, many, loose } = content.value;
  if (entries.length === 0 || (entries.length === 1 && !loose)) return;
  const ask = (one: Value, other: Value) =>
    comparator
      ? callBack(run, comparator, 'compare', [one, other], at)
      : callBack(run, one, 'compareTo', [other], at);
  let isOpen = false;
  const compare = ({ value: one }: Entry, { value: other }: Entry) => {
    const answer = ask(one, other);
    const sign = answer ? numberOf(answer) : order(one, other);
    isOpen ||= sign === undefined;
    return sign ?? 0;
  };
  inRegion(run, ONCE, () => {
    const sorted = entries.toSorted(compare);
    const any = joinAll(entries.map(({ value }) => value));
    if (isOpen || loose) ask(any, any);
    run.heap.write(content, { entries: sorted, many, loose: loose || isOpen });
  });
}
