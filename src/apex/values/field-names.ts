// Which field an unknown value may name. Only field writes depend on this, and never a branch.
import { amended, type Unknown, type Value } from './value.ts';

/** Stands among the names for one that is not known. */
export const SOME_NAME = '';
const MAX_NAMES = 200;

/** Dotted names as the source has them: a token such as `Account.Name`, or a column such as `Rule__mdt.Field__c`. */
export const fieldNamesOf = (value: Value | undefined): readonly string[] | undefined =>
  value?.kind === 'unknown' ? (value.fieldNames ?? (value.path ? [value.path] : undefined)) : undefined;

/** It is `one`'s own list where `other` adds nothing. */
export function bothFieldNames(one: Unknown, other: Unknown): Unknown['fieldNames'] {
  if (one.fieldNames === other.fieldNames && one.path === other.path) return one.fieldNames;
  const namesIn = (value: Unknown) => fieldNamesOf(value) ?? (value.leftover ? [] : [SOME_NAME]);
  const known = namesIn(one);
  const added = namesIn(other).filter((name) => !known.includes(name));
  if (known.length + added.length > MAX_NAMES)
    return known.includes(SOME_NAME) ? known : [...known, SOME_NAME];
  return added.length > 0 ? [...known, ...added] : known;
}

/** What is computed from a field's token or name, such as its describe, names the same field. */
export function namingAs(result: Unknown, fieldNames: Unknown['fieldNames']): Unknown {
  return fieldNames ? amended(result, { fieldNames }) : result;
}
