import { typeNamed } from '../../syntax/ast.ts';
import { equal } from '../../values/compare.ts';
import { fieldNamesOf, namingAs } from '../../values/field-names.ts';
import { mapOptions } from '../../values/join.ts';
import { derived } from '../../values/types.ts';
import {
  amended,
  constant,
  EMPTY,
  isNull,
  type Single,
  spelled,
  stringOf,
  UNKNOWN,
  type Value,
} from '../../values/value.ts';
import type { Call, Run } from '../run.ts';
import { callToString } from './callbacks.ts';
import { contentOf, isExact, listOf } from './collections.ts';

const STRING = typeNamed('String');

type Operation = (text: string, a: string, b: string) => string | number | boolean | string[] | undefined;

const lower = (text: string) => text.toLowerCase();
const after = (text: string, index: number, separator: string) =>
  index < 0 ? '' : text.slice(index + separator.length);
const before = (text: string, index: number) => (index < 0 ? text : text.slice(0, index));
/** Only patterns without operators are followed, so that an org's own regular expression is never run. */
const plainPattern = (pattern: string) =>
  /^(\\\W|[^\\^$.*+?()[\]{}|])+$/.test(pattern) ? pattern.replace(/\\(.)/g, '$1') : undefined;

function split(text: string, pattern: string): string[] | undefined {
  const separator = plainPattern(pattern);
  const parts = separator === undefined ? undefined : text.split(separator);
  while (parts && parts.length > 1 && parts.at(-1) === '') parts.pop();
  return parts;
}

const OPERATIONS = new Map<string, Operation>(
  Object.entries({
    tolowercase: lower,
    touppercase: (text) => text.toUpperCase(),
    capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1),
    uncapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
    trim: (text) => text.trim(),
    deletewhitespace: (text) => text.replace(/\s/g, ''),
    length: (text) => text.length,
    equalsignorecase: (text, a) => lower(text) === lower(a),
    contains: (text, a) => text.includes(a),
    containsignorecase: (text, a) => lower(text).includes(lower(a)),
    startswith: (text, a) => text.startsWith(a),
    startswithignorecase: (text, a) => lower(text).startsWith(lower(a)),
    endswith: (text, a) => text.endsWith(a),
    endswithignorecase: (text, a) => lower(text).endsWith(lower(a)),
    indexof: (text, a, b) => text.indexOf(a, Number(b)),
    lastindexof: (text, a) => text.lastIndexOf(a),
    substring: (text, a, b) => text.substring(Number(a), b ? Number(b) : undefined),
    left: (text, a) => text.slice(0, Number(a)),
    right: (text, a) => text.slice(Math.max(0, text.length - Number(a))),
    substringbefore: (text, a) => before(text, text.indexOf(a)),
    substringbeforelast: (text, a) => before(text, text.lastIndexOf(a)),
    substringafter: (text, a) => after(text, text.indexOf(a), a),
    substringafterlast: (text, a) => after(text, text.lastIndexOf(a), a),
    replace: (text, a, b) => (text.length * b.length > 100_000 ? undefined : text.split(a).join(b)),
    replaceall: (text, a, b) =>
      b.length > 100 || !plainPattern(a) ? undefined : text.split(plainPattern(a) ?? '').join(b),
    remove: (text, a) => text.split(a).join(''),
    removeend: (text, a) => (a && text.endsWith(a) ? text.slice(0, -a.length) : text),
    removeendignorecase: (text, a) => (a && lower(text).endsWith(lower(a)) ? text.slice(0, -a.length) : text),
    removestart: (text, a) => (text.startsWith(a) ? text.slice(a.length) : text),
    split,
  } satisfies Record<string, Operation>),
);

/** Overloads with more arguments than these are not followed. */
const ARITY: Record<string, number> = { split: 1, lastindexof: 1 };

/** A value as `String.valueOf` gives it. Of an object, only the class name before the colon is exact. */
export function textOf(value: Single): string | undefined {
  if (value.kind === 'constant') return String(value.value);
  if (value.kind === 'instance')
    return value.class && !value.opaque ? `${value.class.declaration?.name.text}:[]` : undefined;
  return value.kind === 'unknown' || value.kind === 'collection' ? undefined : value.name;
}

export const asText = (value: Value): Value =>
  mapOptions(value, (option) => {
    const text = textOf(option);
    if (isNull(option) || (option.kind === 'unknown' && option.text)) return option;
    if (text === undefined) return namingAs(derived([option], STRING), fieldNamesOf(option));
    return option.kind === 'object' ||
      option.kind === 'type' ||
      (option.kind === 'constant' && option.anyCase)
      ? spelled(text)
      : constant(text);
  });

function fill(template: string, values: Value | undefined): Value {
  const content = values?.kind === 'collection' ? contentOf(values) : EMPTY;
  const { entries } = content;
  const parts = isExact(content)
    ? entries.map(({ value }) =>
        value.kind === 'either' || value.kind === 'instance' ? undefined : textOf(value),
      )
    : [];
  const text = template.replace(/\{(\d+)\}/g, (_, index: string) => parts[Number(index)] ?? '…');
  return text.includes('…')
    ? amended(
        derived(
          entries.map(({ value }) => value),
          STRING,
        ),
        { text },
      )
    : spelled(text);
}

function callStatic(run: Run, { name, args, at }: Call): Value {
  const [first = UNKNOWN, second] = args;
  const blankness = /^is(not)?(blank|empty)$/.exec(name.key);
  if (blankness) {
    const isBlank = (value: unknown) =>
      value === null || (blankness[2] === 'blank' ? String(value).trim() : value) === '';
    return mapOptions(first, (option) =>
      option.kind === 'constant' ? constant(isBlank(option.value) === !blankness[1]) : derived([option]),
    );
  }
  if (name.key === 'valueof') return asText(callToString(run, first, at));
  if (name.key === 'escapesinglequotes')
    return stringOf(first)?.includes("'") ? derived(args, STRING) : asText(first);
  for (const arg of args) callToString(run, arg, at);
  const template = stringOf(first);
  if (name.key === 'format' && template !== undefined) return fill(template, second);
  if (name.key !== 'join' || first.kind !== 'collection' || !isExact(contentOf(first)))
    return derived(args, STRING);
  return fill(
    contentOf(first)
      .entries.map((_, index) => `{${index}}`)
      .join(stringOf(second) ?? '…'),
    first,
  );
}

/** Strings matter because they name classes, events and objects. */
export function callString(run: Run, call: Call): Value | undefined {
  const { receiver, name, args, typeName } = call;
  if (!receiver) {
    const type = typeName.toLowerCase();
    const [first] = args;
    if (name.key === 'valueof' && first?.kind === 'constant' && first.value !== null) {
      if (type === 'boolean') return constant(String(first.value).toLowerCase() === 'true');
      if (type === 'integer' && !Number.isNaN(Number(first.value)))
        return constant(Math.trunc(Number(first.value)));
    }
    return type === 'string' ? callStatic(run, call) : undefined;
  }
  if (receiver.kind !== 'constant') return undefined;
  if (name.key === 'intvalue') return constant(Math.trunc(Number(receiver.value)));
  const [a = '', b = ''] = args.map((arg) => (arg.kind === 'constant' ? String(arg.value) : ''));
  const operation = args.every(({ kind }) => kind === 'constant') ? OPERATIONS.get(name.key) : undefined;
  const result =
    (args.length <= (ARITY[name.key] ?? 2) || undefined) && operation?.(String(receiver.value), a, b);
  if (name.key === 'equalsignorecase' && result === undefined) {
    const truth = equal(receiver, args[0] ?? UNKNOWN);
    if (truth === false) return constant(false);
  }
  if (result === undefined) return amended(derived(args), { text: stringOf(receiver) });
  const anyCase = [receiver, ...args].some((each) => each.kind === 'constant' && each.anyCase);
  if (typeof result !== 'string' && !Array.isArray(result)) {
    // An answer that turns on letter case is open where that is not known.
    const isFirm = !anyCase || operation?.(lower(String(receiver.value)), lower(a), b) === result;
    return isFirm ? constant(result) : UNKNOWN;
  }
  const text = anyCase && !/^to(lower|upper)case$/.test(name.key) ? spelled : constant;
  return Array.isArray(result) ? listOf(run, result.map(text), 'String') : text(result);
}
