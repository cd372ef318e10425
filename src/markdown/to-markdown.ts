import TurndownService from 'turndown';
import type { MarkdownDocument } from '../shared/post-content.ts';
import type { Dialect } from './dialects.ts';
import { parse } from './dom.ts';
import { checkLength } from './limits.ts';

/** Throws a `ConversionError` past the limits of length and nesting. */
export function toMarkdown(html: string, _dialect: Dialect): MarkdownDocument {
  checkLength(html.length);
  const turndown = new TurndownService({ headingStyle: 'atx', codeBlockStyle: 'fenced', br: '' });
  return { source: turndown.turndown(parse(html)), kept: {} };
}
