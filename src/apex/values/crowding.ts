import { typeNamed } from '../syntax/ast.ts';
import { include, letGo } from './origin.ts';
import { originsOf, originsUnder } from './origins-of.ts';
import { same, sameType } from './sameness.ts';
import { Trait } from './traits.ts';
import {
  amended,
  type Collection,
  type Instance,
  isNull,
  isObject,
  passOf,
  type Single,
  slotsOf,
  stringOf,
  type Unknown,
  unknownWith,
  type Value,
} from './value.ts';

const MAX_OPTIONS = 200;
/** Constants, collections, or objects of one class, that are kept apart. */
const MAX_ALIKE = 12;
/** The same for objects made in a loop, each of which already stands for any number. */
const MAX_REPEATED = 1;

/** The objects, classes and object types directly inside an object. */
function leadsIn(holder: Instance | Collection): Single[] {
  const leads: Single[] = [];
  const add = (value: Value) => {
    if (value.kind === 'either') value.options.forEach(add);
    else if (isObject(value) || value.kind === 'type' || value.kind === 'object') leads.push(value);
  };
  if (holder.kind === 'instance') for (const { current } of holder.fields.values()) add(current);
  else for (const { value } of holder.content.current.entries) add(value);
  return leads;
}

const isKin = (one: Single, other: Single) =>
  one.kind === 'instance' && other.kind === 'instance'
    ? one.typeName === other.typeName && one.row === other.row
    : one.kind === 'collection' && other.kind === 'collection' && sameType(one, other);

/** Whether `kept` leads to the same classes and objects as `added`. Plain values do not count. */
function leadsAsFar(kept: Single, added: Single, depth = 3): boolean {
  if (kept === added) return true;
  if (!isObject(kept) || !isObject(added)) return same(kept, added);
  if (!isKin(kept, added)) return false;
  if (depth === 0) return true;
  const known = leadsIn(kept);
  return leadsIn(added).every((lead) => known.some((each) => leadsAsFar(each, lead, depth - 1)));
}

/**
 * What to keep in place of an object when `kept` has enough of its kind. Writes no longer find the object through
 * that, so its own slots become open, and no write replaces theirs.
 */
export function standInFor(added: Instance | Collection, kept: readonly Single[]): Unknown | undefined {
  if (added.kind === 'instance' && added.row) return undefined;
  const kin = kept.filter((each) => isKin(each, added));
  if (kin.length < (passOf(added) ? MAX_REPEATED : MAX_ALIKE)) return undefined;
  const isUsual = kin.some((each) => leadsAsFar(each, added));
  if (!isUsual && kin.length < MAX_ALIKE) return undefined;
  for (const slot of slotsOf(added)) slot.expose(false);
  for (const each of kin) for (const slot of slotsOf(each as Instance | Collection)) slot.isShared = true;
  const [type, scope] =
    added.kind === 'instance' ? [typeNamed(added.typeName), added.class] : [added.type, added.scope];
  const origins = originsOf(added);
  const held = origins.length === 0 ? originsUnder(added) : [];
  // Most objects hold no record, and searching their kin is costly.
  if (held.length > 0) include(kin.flatMap(originsUnder), held);
  return unknownWith({
    type,
    scope,
    notNull: true,
    origins: origins.length > 0 ? origins : undefined,
    leftover: isUsual ? 'own' : undefined,
    traits: isUsual ? undefined : Trait.overflow,
  });
}

/** What stands for alternatives that are too many to keep apart. */
export const OVERFLOW = unknownWith({ traits: Trait.overflow });

/** What to keep in place of a value when there are too many options already. */
export function overflowOf(options: readonly Single[], added: Single): Unknown | undefined {
  if (isNull(added) || (added.kind === 'unknown' && !added.type)) return undefined;
  const isFull =
    options.length >= MAX_OPTIONS ||
    (added.kind === 'constant' && options.filter(({ kind }) => kind === 'constant').length >= MAX_ALIKE);
  if (!isFull) return isObject(added) ? standInFor(added, options) : undefined;
  if (isObject(added)) for (const slot of slotsOf(added)) slot.expose();
  letGo(originsUnder(added));
  const name = stringOf(added);
  return name && /^[\w.]+$/.test(name)
    ? amended(OVERFLOW, { among: { names: [name], isAll: true } })
    : OVERFLOW;
}

/** The strings that two unknowns are among, for as long as they are few enough to list. */
export function amongBoth({ among: one }: Unknown, { among: other }: Unknown): Unknown['among'] {
  const known = one ?? other;
  if (!known || one === other) return known;
  const names = [...new Set([...known.names, ...(other?.names ?? [])])];
  const isAll = one?.isAll === true && other?.isAll === true && names.length <= MAX_OPTIONS;
  return names.length === known.names.length && isAll === known.isAll
    ? known
    : { names: names.slice(0, MAX_OPTIONS), isAll };
}
