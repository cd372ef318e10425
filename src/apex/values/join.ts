import { equal } from './compare.ts';
import {
  type Content,
  type Entry,
  type Instance,
  isNull,
  optionsOf,
  type Single,
  UNKNOWN,
  type Unknown,
  type Value,
} from './value.ts';

const MAX_OPTIONS = 64;
export const MAX_ENTRIES = 300;
/** Constants, collections, or objects of one class, that are kept apart. */
const MAX_ALIKE = 12;
/** The same for objects made in a loop over data, which are wrappers of records and not handlers. */
const MAX_REPEATED = 2;

function same(one: Single, other: Single): boolean {
  if (one === other) return true;
  if (one.kind !== other.kind || one.kind === 'instance' || one.kind === 'collection') return false;
  return one.kind === 'unknown' || equal(one, other) === true;
}

function isCrowded(options: Single[], added: Single): boolean {
  if (options.length >= MAX_OPTIONS) return true;
  if (added.kind === 'instance' ? added.row : added.kind !== 'constant' && added.kind !== 'collection')
    return false;
  const isAlike = (each: Single) =>
    each.kind === added.kind && (each.kind !== 'instance' || each.typeName === (added as Instance).typeName);
  return (
    options.filter(isAlike).length >= (added.kind === 'instance' && added.repeated ? MAX_REPEATED : MAX_ALIKE)
  );
}

function addOption(options: Single[], added: Single): void {
  const index = options.findIndex((known) => same(known, added));
  const known = options[index];
  if (known?.kind === 'unknown' && added.kind === 'unknown') options[index] = joinUnknowns(known, added);
  else if (known) return;
  else if (added.kind === 'unknown' || isNull(added) || !isCrowded(options, added)) options.push(added);
  else if (added.kind !== 'instance' || !added.repeated) addOption(options, UNKNOWN);
}

function joinUnknowns(one: Unknown, other: Unknown): Unknown {
  if (one === other || other.earlier) return one;
  if (one.earlier) return other;
  if (
    !one.path &&
    one.idOf === other.idOf &&
    (one.type || !other.type) &&
    (one.configType || !other.configType) &&
    (one.text || !other.text)
  )
    return one;
  const typed = one.type ? one : other;
  return {
    ...typed,
    path: undefined,
    idOf: one.idOf === other.idOf ? one.idOf : undefined,
    configType: one.configType ?? other.configType,
    text: one.text ?? other.text,
  };
}

/** The value after two paths meet. */
export function join(one: Value, other: Value): Value {
  if (one === other) return one;
  let options = [...optionsOf(one)];
  for (const option of optionsOf(other)) addOption(options, option);
  const isLeftover = (option: Single) => option.kind === 'unknown' && option.earlier;
  // A flag or a name may well have been left with another value, but an object is made by the same code.
  if (options.some(({ kind }) => kind !== 'unknown' && kind !== 'constant')) {
    options = options.filter((option) => !isLeftover(option));
  }
  return either(options);
}

const either = (options: Single[]): Value =>
  options.length > 1 ? { kind: 'either', options } : (options[0] ?? UNKNOWN);

export const joinAll = (values: readonly Value[]): Value => (values.length ? values.reduce(join) : UNKNOWN);

export const withoutNull = (value: Value): Value =>
  value.kind === 'either' ? either(value.options.filter((option) => !isNull(option))) : value;

export const mapOptions = (value: Value, change: (option: Single) => Value): Value =>
  value.kind === 'either' ? joinAll(value.options.map(change)) : change(value);

/** Whether two values tell the engine the same, so that a collection need not hold both. */
export function interchangeable(one: Value | undefined, other: Value | undefined): boolean {
  if (one === other) return true;
  if (!one || !other || one.kind === 'either' || other.kind === 'either') return false;
  if (one.kind === 'unknown' && other.kind === 'unknown')
    return one.type?.key === other.type?.key && one.idOf === other.idOf;
  if (one.kind === 'instance' && other.kind === 'instance' && !one.class)
    return !one.row && one.repeated && other.repeated && one.typeName === other.typeName;
  return same(one, other);
}

const sameEntry = (one: Entry, other: Entry) =>
  interchangeable(one.key, other.key) && (one.key !== undefined || interchangeable(one.value, other.value));

export function joinContents(one: Content, other: Content): Content {
  if (one === other) return one;
  const [own, theirs] = [new Set(one.entries), new Set(other.entries)];
  const unmatched = new Set(other.entries.filter((entry) => !own.has(entry)));
  const entries = one.entries.map((entry): Entry => {
    if (theirs.has(entry)) return entry;
    const match = [...unmatched].find((candidate) => sameEntry(entry, candidate));
    if (!match) return entry.sure ? { ...entry, sure: false } : entry;
    unmatched.delete(match);
    return { key: entry.key, value: join(entry.value, match.value), sure: entry.sure && match.sure };
  });
  const room = one.many || other.many ? Math.max(0, MAX_ENTRIES - entries.length) : undefined;
  const added = [...unmatched].slice(0, room).map((entry) => ({ ...entry, sure: false }));
  return { entries: [...entries, ...added], many: one.many || other.many };
}
