import type { Single, Value } from '../values/value.ts';

/** A string that may name a class, an event or an object, unlike a message. */
const IDENTIFIER = /^[\w.]{1,80}$/;

function outlineSingle(value: Single, depth: number): string {
  const inner = (values: Value[]) =>
    depth ? [...new Set(values.map((each) => outline(each, depth - 1)))] : [];
  switch (value.kind) {
    case 'constant':
      return typeof value.value !== 'string' || IDENTIFIER.test(value.value) ? String(value.value) : '';
    case 'unknown':
      return `?${value.type?.key ?? ''}${value.type?.args.at(-1)?.key ?? ''}`;
    case 'instance':
      if (!value.class) return `${value.typeName}${value.row?.developername ?? ''}`;
      return `${value.typeName}(${inner(depth ? [...value.fields.values()].map((field) => field.value) : [])})`;
    case 'collection':
      return `${value.type.args.at(-1)?.key}[${inner(value.content.value.entries.map((entry) => entry.value))}]`;
    default:
      return value.name;
  }
}

const outline = (value: Value, depth: number): string =>
  value.kind === 'either'
    ? value.options.map((option) => outlineSingle(option, depth)).join('|')
    : outlineSingle(value, depth);

/** Calls of one method with the same outline reach the same code, as far as `depth` objects down. */
export const outlineOfCall = (values: (Value | undefined)[], depth: number) =>
  values.map((value) => (value ? outline(value, depth) : '')).join(';');
