import { ASCII_PUNCTUATION, decodeEntity, ENTITY, matchAt } from '../characters.ts';
import type { InlineRule } from './state.ts';

const ENTITY_HERE = new RegExp(ENTITY, 'y');

export const backslash: InlineRule = (state, start) => {
  const next = state.source.charAt(start + 1);
  const range = { start, end: start + 2, triggers: [start] };
  if (next === '\n') return state.add({ ...range, tag: 'br' });
  return ASCII_PUNCTUATION.test(next) ? state.add({ ...range, text: next }) : undefined;
};

export const entity: InlineRule = (state, start) => {
  const name = matchAt(ENTITY_HERE, state.source, start)?.[0];
  const text = name && decodeEntity(name);
  return name && text !== name
    ? state.add({ start, end: start + name.length, text, triggers: [start] })
    : undefined;
};

export const lineBreak: InlineRule = (state, at) => {
  let start = at;
  let end = at + 1;
  const floor = state.constructs.at(-1)?.end ?? 0;
  while (start > floor && state.source[start - 1] === ' ') start--;
  while (state.source[end] === ' ' || state.source[end] === '\t') end++;
  return state.add({ tag: 'br', start, end, triggers: [] });
};

export const codeSpan: InlineRule = (state, start) => {
  const { source } = state;
  let length = 0;
  while (source[start + length] === '`') length++;
  state.backticks ??= indexBackticks(source);
  const candidates = state.backticks.get(length) ?? [];
  let close = candidates.pop();
  while (close !== undefined && close <= start) close = candidates.pop();
  if (close === undefined) return start + length;

  const code = source.slice(start + length, close).replaceAll('\n', ' ');
  const padded = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
  const triggers = Array.from({ length }, (_, offset) => [start + offset, close + offset]).flat();
  return state.add({
    tag: 'code',
    start,
    end: close + length,
    text: padded ? code.slice(1, -1) : code,
    triggers,
  });
};

function indexBackticks(source: string): Map<number, number[]> {
  const starts = new Map<number, number[]>();
  for (const { 0: run, index } of [...source.matchAll(/`+/g)].reverse()) {
    starts.get(run.length)?.push(index) ?? starts.set(run.length, [index]);
  }
  return starts;
}
