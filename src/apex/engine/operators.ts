import { isPlatformName } from '../program/platform-names.ts';
import { type TypeRef, typeNamed } from '../syntax/ast.ts';
import { agreed, equal, not, order, type Truth, truthOf } from '../values/compare.ts';
import { joinAll, mapOptions } from '../values/join.ts';
import { declaredAs, derived, objectOfType, typeKey, typeOf } from '../values/types.ts';
import {
  constant,
  fromTruth,
  isNull,
  numberOf,
  optionsOf,
  type Single,
  stringOf,
  UNKNOWN,
  type Value,
} from '../values/value.ts';
import { extendsType } from './members.ts';
import { textOf } from './platform/strings.ts';
import type { Frame } from './run.ts';

const STRING = typeNamed('String');
const MAX_TEXT = 4000;

const COMPARISONS: Record<string, (order: number) => boolean> = {
  '<': (sign) => sign < 0,
  '>': (sign) => sign > 0,
  '<=': (sign) => sign <= 0,
  '>=': (sign) => sign >= 0,
};

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '<<': (a, b) => a << b,
};

export function unary(operator: string, value: Value): Value {
  if (operator === '!') return fromTruth(not(truthOf(value)));
  const number = numberOf(value);
  return operator === '-' && number !== undefined ? constant(-number) : UNKNOWN;
}

export function binary(operator: string, left: Value, right: Value): Value {
  if (operator === '==' || operator === '===') return fromTruth(equal(left, right));
  if (operator === '!=' || operator === '!==' || operator === '<>') return fromTruth(not(equal(left, right)));
  const [a, b] = [numberOf(left), numberOf(right)];
  const [compare, calculate] = [COMPARISONS[operator], ARITHMETIC[operator]];
  if (compare && (isNull(left) ? b : isNull(right) ? a : undefined) !== undefined) return constant(false);
  if (compare)
    return a === undefined || b === undefined ? UNKNOWN : constant(compare(order(left, right) ?? 0));
  if (calculate && a !== undefined && b !== undefined) return constant(calculate(a, b));
  if (operator === '&' || operator === '|') {
    const [decisive, truths] = [operator === '|', [truthOf(left), truthOf(right)]];
    return fromTruth(
      truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive,
    );
  }
  if (operator !== '+' || ![left, right].some(isText)) return UNKNOWN;
  const isFew = optionsOf(left).length * optionsOf(right).length <= 8;
  const [heads, tails] = isFew ? [left, right] : [blur(left), blur(right)];
  return mapOptions(heads, (head) => mapOptions(tails, (tail) => concatenate(head, tail)));
}

const isText = (value: Value) =>
  optionsOf(value).some((option) => stringOf(option) !== undefined || typeKey(typeOf(option)) === 'string');

const knownPart = (value: Single) =>
  textOf(value) ?? (value.kind === 'unknown' ? value.text : undefined) ?? '…';

const blur = (value: Value): Single =>
  value.kind === 'either'
    ? { ...derived([value], STRING), text: value.options.map(knownPart).join('…') }
    : value;

function concatenate(head: Single, tail: Single): Value {
  const text = knownPart(head) + knownPart(tail);
  if (textOf(head) !== undefined && textOf(tail) !== undefined && text.length <= MAX_TEXT)
    return constant(text);
  return { ...derived([head, tail], STRING), text: text.slice(-MAX_TEXT) };
}

/** Of the objects that a value may be, a cast lets through only those of its type. */
export function cast(frame: Frame, value: Value, type: TypeRef): Value {
  const fits = (option: Single) =>
    option.kind !== 'instance' || !option.class || isInstanceOf(frame, option, type) !== false;
  const fitting = value.kind === 'either' ? value.options.filter(fits) : [];
  const isNarrower = fitting.length > 0 && fitting.length < optionsOf(value).length;
  return declaredAs(isNarrower ? joinAll(fitting) : value, type, frame.owner);
}

export function isInstanceOf({ run, owner }: Frame, value: Value, type: TypeRef): Truth {
  return agreed(value, (option) => {
    if (isNull(option)) return false;
    if (option.kind === 'instance' && option.class) {
      const wanted = run.program.resolve(type.text, owner)?.key ?? typeKey(type);
      const truth = extendsType(run, option.class, wanted);
      return truth === false && option.opaque ? undefined : truth;
    }
    const actual = typeOf(option);
    // Only a record's object is exact; any other declared type may be a supertype.
    const [object, wanted] = [objectOfType(actual), objectOfType(type)];
    if (!object || !wanted || typeKey(actual) === 'map' || actual?.args.length !== type.args.length)
      return undefined;
    if (
      isPlatformName(object.toLowerCase()) ||
      [object, wanted].some((name) => run.program.resolve(name, owner))
    )
      return undefined;
    return equal({ kind: 'object', name: object }, { kind: 'object', name: wanted });
  });
}
