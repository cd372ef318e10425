import { lookUp, unlinkedKey } from '../../placeholders.ts';
import { matchAt } from '../characters.ts';
import { encodeUrl } from '../urls.ts';
import { BRACKET } from './links.ts';
import type { InlineRule, InlineState } from './state.ts';

const DOMAIN = String.raw`[a-z\d][a-z\d-]{0,62}(?:\.[a-z\d][a-z\d-]{0,62})`;
const BRACKETED = new RegExp(
  String.raw`<(?:((?:https?|mailto):[^\s<>]+)|([\w.!#$%&'*+/=?^\x60{|}~-]+@${DOMAIN}+))>`,
  'iy',
);
const BARE_URL = /(?:https?:\/\/|www\.)[\p{L}\p{N}][^\s<>"`⟦]*/iuy;
const BARE_EMAIL = new RegExp(String.raw`[a-z\d][\w.+-]{0,63}@${DOMAIN}+(?<!-)(?![\w@])`, 'iy');

/** Where a bare address may start. One after a quote or `=` is part of some code, and stays text. */
export const BARE_START = /(?<![^\s*_~(])(?:https?:\/\/|www\.|[a-z\d][\w.+-]{0,63}@)/;

export const bracketedAutolink: InlineRule = (state, start) => {
  const [whole, url, email] = matchAt(BRACKETED, state.source, start) ?? [];
  const text = url ?? email;
  if (!whole || !text) return undefined;
  return addLink(state, start, start + whole.length, text, url ?? `mailto:${email}`, start);
};

export const bareAutolink: InlineRule = (state, start) => {
  if (state.isOpen(BRACKET)) return undefined;
  const url = matchAt(BARE_URL, state.source, start)?.[0];
  const text = url ? trimSentence(url) : matchAt(BARE_EMAIL, state.source, start)?.[0];
  if (!text) return undefined;
  if (lookUp(state.context.kept, unlinkedKey(text)) !== undefined) return start + text.length;
  const scheme = url ? (/^www/i.test(url) ? 'http://' : '') : 'mailto:';
  const trigger = start + text.search(url ? /[:.]/ : /@/);
  return addLink(state, start, start + text.length, text, scheme + text, trigger);
};

function addLink(
  state: InlineState,
  start: number,
  end: number,
  text: string,
  href: string,
  trigger: number,
) {
  state.linkEnd = end;
  return state.add({
    tag: 'a',
    attributes: { href: encodeUrl(href) },
    start,
    end,
    text,
    triggers: [trigger],
  });
}

/** Leaves out the punctuation of the sentence around an address. */
function trimSentence(url: string): string {
  let unopened = url.split(')').length - url.split('(').length;
  let end = url.length;
  while ("?!.,:;*_~'".includes(url.charAt(end - 1)) || (url[end - 1] === ')' && unopened-- > 0)) end--;
  return url.slice(0, end);
}
