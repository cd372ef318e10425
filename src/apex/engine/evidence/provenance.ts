// Keeps track of where records come from and go to.
import type { SourceRef } from '../../../documents/tree.ts';
import type { TypeRef } from '../../syntax/ast.ts';
import { mapOptions } from '../../values/join.ts';
import type { Match } from '../../values/match.ts';
import {
  type Aliases,
  aliased,
  bothOrigins,
  include,
  letGo,
  type Origins,
  relatedTo,
} from '../../values/origin.ts';
import { originsOf, originsUnder } from '../../values/origins-of.ts';
import { elementType, objectOfType, recordsType, typeKey } from '../../values/types.ts';
import {
  amended,
  isNull,
  optionsOf,
  type Single,
  type Unknown,
  unknownWith,
  type Value,
} from '../../values/value.ts';
import type { Run } from '../run.ts';
import type { CallStep } from '../steps.ts';

const triggers = new WeakMap<Run, Record<'new' | 'old', Origins>>();

export function triggerOrigins(run: Run, from: 'new' | 'old'): Origins {
  const { object } = run;
  const known = triggers.get(run) ?? { new: [{ object, from: 'new' }], old: [{ object, from: 'old' }] };
  triggers.set(run, known);
  return known[from];
}

/** The records that a query gives, which no other code holds. */
export const queried = (object: string | undefined): Unknown =>
  unknownWith({ type: object ? recordsType(object) : undefined, origins: [{ object }] });

const elsewhere = (): Origins => [{ from: 'elsewhere' }];

const recordTypes = new WeakMap<TypeRef, boolean>();

function mayHoldRecords(type: TypeRef | undefined): boolean {
  if (!type) return false;
  const known =
    recordTypes.get(type) ??
    (type.args.length > 0
      ? mayHoldRecords(elementType(type))
      : typeKey(type) === 'sobject' || objectOfType(type) !== undefined);
  recordTypes.set(type, known);
  return known;
}

/** A leftover was made as the other values in its place are, so what becomes of them is all there is to know. */
export const isLikeOthers = (option: Single, value: Value): boolean =>
  option.kind === 'unknown' &&
  option.leftover !== undefined &&
  !option.origins &&
  optionsOf(value).some((other) => other !== option && !isNull(other));

/** Records of unknown origin can be followed from the variable that they are put in. */
export function followed(value: Value, type: TypeRef | undefined): Value {
  if ((value.kind !== 'unknown' && value.kind !== 'either') || !mayHoldRecords(type)) return value;
  return mapOptions(value, (option) =>
    option.kind === 'unknown' && !option.origins && !isLikeOthers(option, value)
      ? amended(option, { origins: elsewhere() })
      : option,
  );
}

/** Of the records in a field, if its name allows it to be a relationship. */
export function relatedOrigins(holder: Single, name: string): Origins | undefined {
  if (/(__c|id)$/i.test(name)) return undefined;
  const parents = originsOf(holder);
  return parents.length > 0 ? parents.map((parent) => relatedTo(parent, name)) : undefined;
}

/** Gives the origin of a copy. What has been set on the original so far is saved with either. */
export function noteCopy(run: Run, origins: Origins, at: SourceRef): Origins | undefined {
  const [first] = origins;
  if (!first) return undefined;
  const object = origins.every((each) => each.object === first.object) ? first.object : undefined;
  const copy = { object };
  run.steps.push({ kind: 'records-copied', origins, copy, at });
  return [copy];
}

/** Notes that values go where this trace cannot follow them, or outlive it. */
export function noteLetGo(values: readonly Value[]): void {
  for (const value of values) letGo(originsUnder(value));
}

/** Notes what is put into a collection that is not traced. */
export function noteAddedTo(collection: Unknown, values: readonly Value[]): void {
  const holders = originsOf(collection);
  if (holders.some(({ from }) => from === 'elsewhere')) noteLetGo(values);
  include(holders, values.flatMap(originsUnder));
}

/** An object that stands for many has no counterpart in a repeated call, and stands for that call's records too. */
export function noteKeptFor(kept: Single, aliases: Aliases): void {
  for (const origin of aliases.size > 0 ? originsUnder(kept) : []) {
    const others = aliases.get(origin);
    if (others) include([origin], others);
  }
}

/** Notes that a call does to its own records what `body` did to others, and gives the one for the other. */
export function noteRepeat(run: Run, call: CallStep, body: CallStep, match: Match): Aliases {
  const aliases: Aliases = new Map();
  if (run.scouting) return aliases;
  for (const [old, next] of match.covered) {
    const known = next.kind === 'collection' ? originsUnder(next) : originsOf(next);
    const origins = known.length > 0 ? known : elsewhere();
    for (const origin of originsOf(old)) {
      // Of several origins, one that is still among them stands for itself, and for whatever is new.
      const others = origins.includes(origin)
        ? origins.filter((each) => each === origin || !originsOf(old).includes(each))
        : origins;
      aliases.set(origin, bothOrigins(aliases.get(origin), others) ?? others);
    }
  }
  for (const [origin, others] of aliases)
    if (others.length === 1 && others[0] === origin) aliases.delete(origin);
  for (const [{ isLetGo, includes }, others] of aliases) {
    if (isLetGo) letGo(others);
    if (includes) include(others, aliased(includes, aliases));
  }
  const { isRenamed } = match;
  call.steps.push({ kind: 'call-repeated', body, aliases, isRenamed, branch: run.heap.branch, at: call.at });
  return aliases;
}
