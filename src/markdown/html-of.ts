import type { PostContent } from '../shared/post-content.ts';
import { escapeHtml } from './dom.ts';
import { ConversionError } from './limits.ts';
import { GENERAL } from './site-markup.ts';
import { toHtml } from './to-html.ts';

/** Not yet sanitised. Markdown that is too long or too deep to convert is shown as its source. */
export function htmlOf(content: PostContent): string {
  if (content.mode === 'rich') return content.html;
  if (content.mode === 'plain') return `<p>${escapeHtml(content.text).replaceAll('\n', '<br>')}</p>`;
  try {
    return toHtml(content, GENERAL).html;
  } catch (error) {
    if (error instanceof ConversionError) return `<pre>${escapeHtml(content.source)}</pre>`;
    throw error;
  }
}
