import { equal } from './compare.ts';
import {
  type Content,
  type Entry,
  isNull,
  optionsOf,
  type Single,
  UNKNOWN,
  type Unknown,
  type Value,
} from './value.ts';

const MAX_OPTIONS = 64;
/** Objects of one class, or collections of one type, that are kept apart. */
const MAX_ALIKE = 8;

function same(one: Single, other: Single): boolean {
  if (one === other) return true;
  if (one.kind !== other.kind || one.kind === 'instance' || one.kind === 'collection') return false;
  return one.kind === 'unknown' || equal(one, other) === true;
}

const alike = (one: Single, other: Single) =>
  one.kind === 'instance'
    ? other.kind === 'instance' && !one.row && one.typeName === other.typeName
    : one.kind === 'collection' && other.kind === 'collection';

function joinUnknowns(one: Unknown, other: Unknown): Unknown {
  if (one === other || other.earlier) return one;
  if (one.earlier) return other;
  const typed = one.type ? one : other;
  return {
    ...typed,
    path: undefined,
    configType: one.configType ?? other.configType,
    text: one.text ?? other.text,
  };
}

/** The value after two paths meet. */
export function join(one: Value, other: Value): Value {
  if (one === other) return one;
  let options = [...optionsOf(one)];
  for (const offered of optionsOf(other)) {
    const option = options.length < MAX_OPTIONS || options.includes(offered) ? offered : UNKNOWN;
    const index = options.findIndex((known) => same(known, option));
    const known = options[index];
    if (known?.kind === 'unknown' && option.kind === 'unknown') options[index] = joinUnknowns(known, option);
    else if (!known && options.filter((each) => alike(each, option)).length < MAX_ALIKE) options.push(option);
  }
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
  if (one.kind === 'unknown' && other.kind === 'unknown') return one.type?.key === other.type?.key;
  return same(one, other);
}

const sameEntry = (one: Entry, other: Entry) =>
  interchangeable(one.key, other.key) && (one.key !== undefined || interchangeable(one.value, other.value));

export function joinContents(one: Content, other: Content): Content {
  if (one === other) return one;
  const unmatched = new Set(other.entries);
  const entries = one.entries.map((entry): Entry => {
    if (unmatched.delete(entry)) return entry;
    const match = [...unmatched].find((candidate) => sameEntry(entry, candidate));
    if (!match) return entry.sure ? { ...entry, sure: false } : entry;
    unmatched.delete(match);
    return { key: entry.key, value: join(entry.value, match.value), sure: entry.sure && match.sure };
  });
  const added = [...unmatched].map((entry) => ({ ...entry, sure: false }));
  return { entries: [...entries, ...added], many: one.many || other.many };
}
