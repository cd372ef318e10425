import { join } from './join.ts';
import { sameEntry } from './sameness.ts';
import type { Content, Entry } from './value.ts';

export const MAX_ENTRIES = 300;

export const unsure = ({ key, value }: Entry): Entry => ({ key, value, sure: false });

/** It is `one` itself where `other` adds nothing. */
export function joinEntries(one: Entry, other: Entry, sure: boolean): Entry {
  const [key, value] = [one.key && other.key && join(one.key, other.key), join(one.value, other.value)];
  return key === one.key && value === one.value && sure === one.sure ? one : { key, value, sure };
}

/** It is `one` itself where `other` adds nothing. */
export function joinContents(one: Content, other: Content): Content {
  if (one === other) return one;
  let shared = 0;
  while (shared < one.entries.length && one.entries[shared] === other.entries[shared]) shared++;
  const unmatched: (Entry | undefined)[] = other.entries.slice(shared);
  let [last, isChanged, isShuffled] = [-1, false, false];
  const entries = one.entries.map((entry, position): Entry => {
    if (position < shared) return entry;
    const index = unmatched.findIndex((candidate) => candidate && sameEntry(entry, candidate));
    const match = unmatched[index];
    const joined = joinEntries(entry, match ?? entry, entry.sure && match?.sure === true);
    isChanged ||= joined !== entry;
    if (!match) return joined;
    unmatched[index] = undefined;
    isShuffled ||= index !== ++last;
    return joined;
  });
  const many = one.many || other.many;
  const loose = many || one.loose || other.loose || isShuffled;
  for (const entry of unmatched) {
    if (!entry) continue;
    const isFull = entries.length >= MAX_ENTRIES;
    const index = isFull
      ? entries.length - 1
      : loose
        ? entries.findIndex((each) => sameEntry(each, entry))
        : -1;
    const known = entries[index];
    const joined = known ? joinEntries(known, entry, known.sure && !isFull) : unsure(entry);
    isChanged ||= joined !== known;
    entries[known ? index : entries.length] = joined;
  }
  const isLoose = loose || entries.length >= MAX_ENTRIES;
  return isChanged || many !== one.many || isLoose !== one.loose ? { entries, many, loose: isLoose } : one;
}
