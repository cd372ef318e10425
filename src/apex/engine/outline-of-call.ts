import { optionsOf, type Single, type Value } from '../values/value.ts';

/** A string that may name a class, an event or an object, unlike a message. */
const IDENTIFIER = /^[\w.]{1,80}$/;

function outlineSingle(value: Single, depth: number, withConstants: boolean): string {
  const inner = (values: Value[]) =>
    depth ? [...new Set(values.map((each) => outline(each, depth - 1, withConstants)))] : [];
  switch (value.kind) {
    case 'constant': {
      const matters =
        typeof value.value === 'string' ? IDENTIFIER.test(value.value) : typeof value.value !== 'number';
      return withConstants && matters ? String(value.value) : '';
    }
    case 'unknown':
      return `?${value.type?.key ?? ''}${value.type?.args.at(-1)?.key ?? ''}`;
    case 'instance':
      if (!value.class) return `${value.typeName}${value.row?.developername ?? ''}`;
      return `${value.typeName}(${inner([...value.fields.values()].map((field) => field.value))})`;
    case 'collection':
      return `${value.type.args.at(-1)?.key}[${inner(value.content.value.entries.map((entry) => entry.value))}]`;
    default:
      return value.name;
  }
}

const outline = (value: Value, depth: number, withConstants: boolean): string =>
  optionsOf(value)
    .map((option) => outlineSingle(option, depth, withConstants))
    .join('|');

/** Calls of one method with the same outline reach the same code, as far as the engine looks. */
export const outlineOfCall = (values: (Value | undefined)[], detailed: boolean) =>
  values.map((value) => (value ? outline(value, detailed ? 2 : 0, detailed) : '')).join(';');
