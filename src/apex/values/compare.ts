import { ANY_NAMESPACE, sameObject } from '../../org/names.ts';
import { type Constant, type Instance, isNull, type Single, type Unknown, type Value } from './value.ts';

/** Yes, no, or open. */
export type Truth = boolean | undefined;

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

export const anyOf = (truths: Truth[]): Truth =>
  truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;

export const allOf = (truths: Truth[]): Truth => not(anyOf(truths.map(not)));

/** The answer that every option gives, if they agree. */
export function agreed(value: Value, ask: (option: Single) => Truth): Truth {
  if (value.kind !== 'either') return ask(value);
  const answers = value.options.map(ask);
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

/** A condition that is null throws, so among several options null takes no branch. */
export function truthOf(value: Value): Truth {
  if (value.kind !== 'either') return value.kind === 'constant' ? value.value === true : undefined;
  return agreed({ kind: 'either', options: value.options.filter((option) => !isNull(option)) }, truthOf);
}

const compare = (one: Value, other: Value, heedsCase: boolean): Truth =>
  one.kind !== 'either' && other.kind !== 'either'
    ? equalSingles(one, other, heedsCase)
    : agreed(one, (left) => agreed(other, (right) => equalSingles(left, right, heedsCase)));

/** As `==` and SOQL compare: without regard to letter case. */
export const equal = (one: Value, other: Value) => compare(one, other, false);

/** As `equals`, `switch`, sets and the keys of maps compare. */
export const equalInCase = (one: Value, other: Value) => compare(one, other, true);

const sameText = (one: string, other: string) =>
  one === other || (one.length === other.length && one.toLowerCase() === other.toLowerCase());

/** An id has a long and a short form, and is equal in both. */
const mayBeOneId = (one: string, other: string) =>
  one.length + other.length === 33 && /^\w{15}/.test(one) && one.slice(0, 15) === other.slice(0, 15);

function equalConstants(left: Constant, right: Constant, heedsCase: boolean): Truth {
  const [a, b] = [left.value, right.value];
  if (a === b || typeof a !== 'string' || typeof b !== 'string') return a === b;
  if (!sameText(a, b)) return mayBeOneId(a, b) ? undefined : false;
  return !heedsCase || (left.anyCase || right.anyCase ? undefined : false);
}

function equalsUnknown({ path, notNull, holds }: Unknown, other: Single): Truth {
  if (other.kind === 'unknown') return path && path === other.path ? true : undefined;
  if (other.kind === 'constant') {
    if (other.value === null) return notNull ? false : undefined;
    const text = holds && String(other.value).toLowerCase();
    return holds?.some((piece) => !text?.includes(piece.toLowerCase())) ? false : undefined;
  }
  // A constant of an enum that is outside the source is still known by its name.
  const [name, type] = path?.toLowerCase().split('.').reverse() ?? [];
  return other.kind === 'enum' && type === other.type ? name === other.name.toLowerCase() : undefined;
}

function equalSingles(left: Single, right: Single, heedsCase: boolean): Truth {
  if (left.kind === 'unknown') return equalsUnknown(left, right);
  if (right.kind === 'unknown') return equalsUnknown(right, left);
  if (left.kind === 'constant' && right.kind === 'constant') return equalConstants(left, right, heedsCase);
  if (isNull(left) || isNull(right)) return false;
  if (left.kind === 'enum' && right.kind === 'enum') return sameText(left.name, right.name);
  if (left.kind === 'object' && right.kind === 'object')
    return sameObject(left.name, right.name, ANY_NAMESPACE);
  if (left.kind === 'type' && right.kind === 'type') {
    return left.class && right.class ? left.class === right.class : sameText(left.name, right.name);
  }
  return left.kind === 'instance' && right.kind === 'instance' ? equalInstances(left, right) : undefined;
}

/** Objects are equal only to themselves, unless their class says otherwise. Records are compared by their fields. */
function equalInstances(left: Instance, right: Instance): Truth {
  if (left === right) return left.pass ? undefined : true;
  if (!left.class || left.opaque || right.opaque) return undefined;
  const mayDefineEquals = left.class.has('equals') || left.class.declaration?.parent || left.class.gap;
  return left.class === right.class || mayDefineEquals ? undefined : false;
}

/** The order of two constants, with null first. */
export function order(one: Value | undefined, other: Value | undefined): number | undefined {
  if (one?.kind !== 'constant' || other?.kind !== 'constant') return undefined;
  const [a, b] = [one.value, other.value];
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  const [left, right] =
    typeof a === 'string' ? [a.toLowerCase(), String(b).toLowerCase()] : [Number(a), Number(b)];
  return left < right ? -1 : Number(left > right);
}
