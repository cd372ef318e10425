import { Parser } from 'htmlparser2';
import type { PostContent } from '../shared/post-content.ts';

const LINE_ENDS = /^(blockquote|br|dd|div|dt|h[1-6]|hr|li|p|pre|tr)$/;
const UNSEEN = /^(script|style|template)$/;

/** The text that is searched and compared. It needs no DOM, which the service worker lacks. */
export function searchableText(content: PostContent): string {
  if (content.mode === 'rich') return textOfHtml(content.html);
  return content.mode === 'markdown' ? content.source : content.text;
}

function textOfHtml(html: string): string {
  const parts: string[] = [];
  let unseen = false;
  const endLine = () => parts.at(-1)?.endsWith('\n') || parts.push('\n');
  new Parser({
    onopentagname(tag) {
      unseen = UNSEEN.test(tag);
      if (tag === 'img') parts.push('[image]');
      else if (LINE_ENDS.test(tag)) endLine();
    },
    onclosetag(tag) {
      unseen = false;
      if (tag === 'td' || tag === 'th') parts.push('\t');
      else if (LINE_ENDS.test(tag)) endLine();
    },
    ontext: (text) => unseen || parts.push(text),
  }).end(html);
  return parts.join('').replaceAll('\u00a0', ' ').replaceAll('\u200b', '').trim();
}

/** The start of a text on one line. */
export function excerptOf(text: string, length: number): string {
  const line = text
    .trimStart()
    .slice(0, length * 4)
    .replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length).toWellFormed().trimEnd()}…` : line;
}
