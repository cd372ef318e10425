import { type TypeRef, typeNamed } from '../syntax/ast.ts';
import { agreed, equal, not, order, type Truth, truthOf } from '../values/compare.ts';
import { OVERFLOW } from '../values/crowding.ts';
import { joinAll, mapOptions } from '../values/join.ts';
import { declaredAs, derived, objectOfType, typeKey, typeOf } from '../values/types.ts';
import {
  amended,
  constant,
  isNull,
  numberOf,
  optionsOf,
  type Single,
  spelled,
  stringOf,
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

const answer = (truth: Truth, from: Value[]): Value =>
  truth === undefined ? derived(from) : constant(truth);

export function unary(operator: string, value: Value): Value {
  if (operator === '!') return answer(not(truthOf(value)), [value]);
  const number = numberOf(value);
  return operator === '-' && number !== undefined ? constant(-number) : derived([value]);
}

export function binary(operator: string, left: Value, right: Value): Value {
  const operands = [left, right];
  if (operator === '==' || operator === '===') return answer(equal(left, right), operands);
  if (operator === '!=' || operator === '!==' || operator === '<>')
    return answer(not(equal(left, right)), operands);
  const [a, b] = [numberOf(left), numberOf(right)];
  const [compare, calculate] = [COMPARISONS[operator], ARITHMETIC[operator]];
  if (compare && (isNull(left) ? b : isNull(right) ? a : undefined) !== undefined) return constant(false);
  if (compare)
    return answer(
      a === undefined || b === undefined ? undefined : compare(order(left, right) ?? 0),
      operands,
    );
  // Decimals, and Integers past their range, are not computed as JavaScript's numbers are.
  const exact = calculate && a !== undefined && b !== undefined ? calculate(a, b) : undefined;
  if ([a, b, exact].every((number) => number !== undefined && number === (number | 0)))
    return constant(exact ?? null);
  if ((operator === '&' || operator === '|') && a === undefined && b === undefined) {
    const [decisive, truths] = [operator === '|', [truthOf(left), truthOf(right)]];
    return answer(
      truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive,
      operands,
    );
  }
  if (operator !== '+' || !operands.some(isText)) return amended(derived(operands), { isSum: true });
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
    ? amended(derived([value, OVERFLOW], STRING), { text: value.options.map(knownPart).join('…') })
    : value;

const piecesOf = (value: Single) => {
  const text = value.kind === 'instance' ? undefined : textOf(value);
  return text === undefined ? (value.kind === 'unknown' && value.holds) || [] : [text];
};

function concatenate(head: Single, tail: Single): Value {
  const [parts, text] = [[head, tail], knownPart(head) + knownPart(tail)];
  if (parts.every((part) => textOf(part) !== undefined) && text.length <= MAX_TEXT)
    return parts.some((part) => part.kind !== 'constant' || part.anyCase) ? spelled(text) : constant(text);
  const holds = parts
    .flatMap(piecesOf)
    .filter((piece) => piece && piece.length < 80)
    .slice(0, 4);
  return amended(derived(parts, STRING), {
    text: text.slice(-MAX_TEXT),
    holds: holds.length > 0 ? holds : undefined,
    notNull: true,
    isSum: true,
  });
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
    if ([object, wanted].some((name) => run.program.resolve(name, owner))) return undefined;
    const truth = equal({ kind: 'object', name: object }, { kind: 'object', name: wanted });
    // Data may be null, and an object of an absent class may have any supertype.
    if (option.kind === 'unknown') return truth && !option.record ? undefined : truth;
    return truth || option.kind !== 'instance' || option.args.length === 0 ? truth : undefined;
  });
}
