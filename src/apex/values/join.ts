import { amongBoth, overflowOf } from './crowding.ts';
import { bothFieldNames } from './field-names.ts';
import { bothOrigins } from './origin.ts';
import { same } from './sameness.ts';
import { isNull, optionsOf, type Single, UNKNOWN, type Unknown, type Value } from './value.ts';

const leftoverOf = ({ leftover: one }: Unknown, { leftover: other }: Unknown) =>
  one && other && (one === other ? one : 'any');

/** What is sure of both, and what may be so of either. It is `one` itself where `other` adds nothing. */
function joinUnknowns(one: Unknown, other: Unknown): Unknown {
  if (one === other) return one;
  // A leftover was made as other values in its place are, so it says nothing against them.
  const usual = other.leftover && !one.leftover ? one : one.leftover && !other.leftover ? other : undefined;
  const typed = one.type || !other.type ? one : other;
  const joined: Unknown = {
    kind: 'unknown',
    type: typed.type,
    scope: typed.scope,
    leftover: leftoverOf(one, other),
    notNull: one.notNull === other.notNull ? one.notNull : undefined,
    configType: one.configType ?? other.configType,
    text: one.text ?? other.text,
    holds: one.holds === other.holds ? one.holds : undefined,
    among: amongBoth(one, other),
    path: one.path === other.path ? one.path : undefined,
    idOf: one.idOf === other.idOf ? one.idOf : usual?.idOf,
    record: one.record === other.record ? one.record : undefined,
    traits: (one.traits ?? 0) | (other.traits ?? 0) || undefined,
    field: one.field ?? other.field,
    isSum: one.isSum ?? other.isSum,
    watched: one.watched ?? other.watched,
    isShort: one.isShort === other.isShort ? one.isShort : usual?.isShort,
    query: one.query ?? other.query,
    children: one.children ?? other.children,
    origins: bothOrigins(one.origins, other.origins),
    fieldNames: bothFieldNames(one, other),
  };
  // Only one result can be followed further, so the other must not be reported as ignored.
  if (other.watched?.of === 'result' && joined.watched !== other.watched) other.watched.isUsed = true;
  return saysTheSame(joined, one) ? one : joined;
}

/** Written out, because a loop over the keys is slow in code this hot. */
const saysTheSame = (one: Unknown, other: Unknown) =>
  one.origins === other.origins &&
  one.traits === other.traits &&
  one.type === other.type &&
  one.scope === other.scope &&
  one.leftover === other.leftover &&
  one.notNull === other.notNull &&
  one.configType === other.configType &&
  one.text === other.text &&
  one.holds === other.holds &&
  one.among === other.among &&
  one.path === other.path &&
  one.idOf === other.idOf &&
  one.record === other.record &&
  one.field === other.field &&
  one.isSum === other.isSum &&
  one.watched === other.watched &&
  one.isShort === other.isShort &&
  one.query === other.query &&
  one.children === other.children &&
  one.fieldNames === other.fieldNames;

function withOption(options: Single[], added: Single): Single[] {
  let index = 0;
  while (index < options.length && !same(options[index] as Single, added)) index++;
  const known = options[index];
  if (!known) {
    const overflow = overflowOf(options, added);
    return overflow ? withOption(options, overflow) : [...options, added];
  }
  const joined = known.kind === 'unknown' && added.kind === 'unknown' ? joinUnknowns(known, added) : known;
  return joined === known ? options : options.with(index, joined);
}

/** The value after two paths meet. It is `one` itself where `other` adds nothing. */
export function join(one: Value, other: Value): Value {
  if (one === other) return one;
  if (one.kind !== 'either' && other.kind !== 'either' && same(one, other))
    return one.kind === 'unknown' && other.kind === 'unknown' ? joinUnknowns(one, other) : one;
  const known = optionsOf(one);
  const options =
    other.kind === 'either' ? other.options.reduce(withOption, known) : withOption(known, other);
  return options === known ? one : either(options);
}

export const either = (options: Single[]): Value =>
  options.length > 1 ? { kind: 'either', options } : (options[0] ?? UNKNOWN);

export const joinAll = (values: readonly Value[]): Value => (values.length ? values.reduce(join) : UNKNOWN);

export const withoutNull = (value: Value): Value =>
  value.kind === 'either' && value.options.some(isNull)
    ? either(value.options.filter((option) => !isNull(option)))
    : value;

export const mapOptions = (value: Value, change: (option: Single) => Value): Value =>
  value.kind === 'either' ? joinAll(value.options.map(change)) : change(value);
