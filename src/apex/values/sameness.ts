import { unqualified } from '../program/platform-names.ts';
import type { TypeRef } from '../syntax/ast.ts';
import { equalInCase } from './compare.ts';
import { type Entry, isObject, optionsOf, type Single, type Unknown, type Value } from './value.ts';

type Typed = Pick<Unknown, 'type' | 'scope'>;

/** An inner class is named in full, so that it is the same wherever it is written. */
const fullKey = ({ key }: TypeRef, scope: Typed['scope']) =>
  scope?.top.inner.get(key)?.key ?? unqualified(key);

export const sameType = (one: Typed, other: Typed) =>
  sameTypeIn(one.type, one.scope, other.type, other.scope);

function sameTypeIn(
  one: TypeRef | undefined,
  own: Typed['scope'],
  other: TypeRef | undefined,
  theirs: Typed['scope'],
): boolean {
  if (!one || !other || (one === other && own === theirs)) return one === other;
  return (
    fullKey(one, own) === fullKey(other, theirs) &&
    one.args.every((type, index) => sameTypeIn(type, own, other.args[index], theirs))
  );
}

/** Unknowns of different types stay apart, because each type leads to its own methods or object. */
export function same(one: Single, other: Single): boolean {
  if (one === other) return true;
  if (one.kind !== other.kind || isObject(one)) return false;
  if (one.kind !== 'unknown' || other.kind !== 'unknown') return equalInCase(one, other) === true;
  return !one.type || !other.type || sameType(one, other);
}

/** Whether one entry of a loose collection can stand for both. */
function interchangeable(one: Value | undefined, other: Value | undefined): boolean {
  if (one === other) return true;
  if (!one || !other) return false;
  if (one.kind !== 'either' && other.kind !== 'either') return same(one, other);
  const [own, theirs] = [optionsOf(one), optionsOf(other)];
  return own.length === theirs.length && theirs.every((option) => own.some((each) => same(each, option)));
}

export const sameEntry = (one: Entry, other: Entry) =>
  one.key ? interchangeable(one.key, other.key) : interchangeable(one.value, other.value);
