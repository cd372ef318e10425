import type { MarkdownDocument } from '../shared/post-content.ts';
import { all, parse } from './dom.ts';
import { checkHtml, checkLength } from './limits.ts';
import { convertedKey } from './placeholders.ts';
import { Keeper } from './read/keeper.ts';
import { READ_STEPS } from './read/read.ts';
import type { SiteMarkup } from './site-markup.ts';
import { findEndangeredCode } from './unfenced/endangered.ts';
import { writeMarkdown } from './write/blocks.ts';

/** Throws a `ConversionError` past the limits of length and nesting. */
export function toMarkdown(html: string, markup: SiteMarkup): MarkdownDocument {
  checkHtml(html);
  const root = parse(html);
  checkLength(root.textContent.length);
  const keeper = new Keeper(root.textContent);
  for (const step of READ_STEPS) step(root, { markup, keeper });
  for (const link of all(root, 'a[href]')) keeper.keepLinkAttributes(link);
  const source = writeMarkdown(root, keeper);
  checkLength(source.length);
  const post = { source, kept: keeper.kept };
  markAsMeant(post);
  return post;
}

/** A fence around these lines would post their escapes. */
function markAsMeant(post: MarkdownDocument): void {
  const lines = post.source.split('\n');
  for (const { first, last } of findEndangeredCode(post)) {
    for (const line of lines.slice(first, last + 1))
      if (line.trim()) post.kept[convertedKey(line.trim())] = '';
  }
}
