import { kindOf, lookUp } from '../../placeholders.ts';
import { matchAt } from '../characters.ts';
import { enclose } from './emphasis.ts';
import type { Construct, InlineRule, InlineState } from './state.ts';

const TAG = /<(\/?)(u|sub|sup|kbd)>/y;
const PLACEHOLDER = /⟦(\/?)([^⟦⟧\n]+)⟧/y;

/** The only angle brackets that are markup, and only when paired. */
export const pairedTag: InlineRule = (state, at) => {
  const [whole, slash, tag] = matchAt(TAG, state.source, at) ?? [];
  if (!whole || !tag) return undefined;
  return slash ? close(state, tag, at, at + whole.length, { tag }) : state.open(tag, at, at + whole.length);
};

/** Leaves a marker for fit/kept.ts. A placeholder for which nothing is kept is text. */
export const placeholder: InlineRule = (state, start) => {
  const [whole = '', slash, key = ''] = matchAt(PLACEHOLDER, state.source, start) ?? [];
  const html = lookUp(state.context.kept, key);
  if (!whole || html === undefined) return undefined;
  const end = start + whole.length;
  const marker = { tag: 'span', attributes: { 'data-kept': key } };
  if (slash) return close(state, `⟦${key}`, start, end, marker);
  if (kindOf(html) === 'inline') return state.open(`⟦${key}`, start, end);
  return state.add({ ...marker, start, end, triggers: [] });
};

function close(
  state: InlineState,
  kind: string,
  at: number,
  end: number,
  element: Pick<Construct, 'tag' | 'attributes'>,
): number {
  const opener = state.take(kind);
  if (!opener) return end;
  const { start } = opener;
  return enclose(state, opener, { ...element, start, end, inner: [opener.end, at], triggers: [start] });
}
