import type { PostContent } from '../shared/post-content.ts';
import type { Snapshot } from './model.ts';

const BLANK_TEXT = /^[\s\u200b]*$/;
const BLANK_HTML = /^(?:<(?!img|hr|iframe|video|audio)[^>]*>|&nbsp;|&#160;|[\s\u200b])*$/i;

/** The HTML, the source or the text. */
export function writtenIn(content: PostContent): string {
  if (content.mode === 'rich') return content.html;
  return content.mode === 'markdown' ? content.source : content.text;
}

/** Stops at the first character of text, so it costs nothing on a long post. */
export function isBlank(content: PostContent): boolean {
  return (content.mode === 'rich' ? BLANK_HTML : BLANK_TEXT).test(writtenIn(content));
}

export const isEmpty = ({ title, content }: Snapshot): boolean => isBlank(content) && BLANK_TEXT.test(title);

export function isSame(a: Snapshot, b: Snapshot): boolean {
  return (
    a.title === b.title && a.content.mode === b.content.mode && writtenIn(a.content) === writtenIn(b.content)
  );
}

/** In characters. */
export function sizeOf({ title, content }: Snapshot): number {
  const kept = content.mode === 'markdown' ? Object.values(content.kept) : [];
  return kept.reduce((sum, html) => sum + html.length, title.length + writtenIn(content).length);
}
