import { sameObject } from '../program/platform-names.ts';
import { type Instance, isNull, optionsOf, type Single, type Value } from './value.ts';

/** Yes, no, or open. */
export type Truth = boolean | undefined;

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

export const anyOf = (truths: Truth[]): Truth =>
  truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;

export const allOf = (truths: Truth[]): Truth => not(anyOf(truths.map(not)));

/** The answer that every option gives, if they agree. */
export function agreed(value: Value, ask: (option: Single) => Truth): Truth {
  if (value.kind !== 'either') return ask(value);
  const [first, ...others] = value.options.map(ask);
  return others.every((other) => other === first) ? first : undefined;
}

export const truthOf = (value: Value): Truth =>
  agreed(value, (option) => (option.kind === 'constant' ? option.value === true : undefined));

export const equal = (one: Value, other: Value): Truth =>
  agreed(one, (left) => agreed(other, (right) => equalSingles(left, right)));

const sameText = (one: string, other: string) => one === other || one.toLowerCase() === other.toLowerCase();

function equalSingles(left: Single, right: Single): Truth {
  if (left.kind === 'unknown') {
    if (right.kind === 'unknown') return left.path && left.path === right.path ? true : undefined;
    // A constant of an enum that is outside the source is still known by its name.
    const [name, type] = left.path?.toLowerCase().split('.').reverse() ?? [];
    return right.kind === 'enum' && type === right.type ? name === right.name.toLowerCase() : undefined;
  }
  if (right.kind === 'unknown') return equalSingles(right, left);
  if (left.kind === 'constant' && right.kind === 'constant') {
    const [a, b] = [left.value, right.value];
    return typeof a === 'string' && typeof b === 'string' ? sameText(a, b) : a === b;
  }
  if (left === right || isNull(left) || isNull(right)) return left === right;
  if (left.kind === 'enum' && right.kind === 'enum') return sameText(left.name, right.name);
  if (left.kind === 'object' && right.kind === 'object') return sameObject(left.name, right.name);
  if (left.kind === 'type' && right.kind === 'type') {
    return left.class && right.class ? left.class === right.class : sameText(left.name, right.name);
  }
  return left.kind === 'instance' && right.kind === 'instance' ? equalInstances(left, right) : undefined;
}

/** Objects of a class may define `equals`; those that differ in a plain field are taken to differ. */
function equalInstances(left: Instance, right: Instance): Truth {
  if (!left.class || left.opaque || right.opaque) return undefined;
  if (left.class !== right.class) return false;
  const differs = [...left.fields].some(([key, { value }]) => {
    const other = right.fields.get(key)?.value;
    const isPlain = optionsOf(value).every(({ kind }) => kind !== 'instance');
    return isPlain && other && equal(value, other) === false;
  });
  return differs ? false : undefined;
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
