import type { MarkdownDocument } from '../shared/post-content.ts';
import { changesIn, convertBlocks } from './convert-blocks.ts';
import { sanitise } from './sanitise.ts';
import type { SiteMarkup } from './site-markup.ts';

export interface Converted {
  /** Sanitised. */
  html: string;
  /** A sentence for each kind of thing that the site cannot show, and what became of it. */
  changes: string[];
}

/** Throws a `ConversionError` past the limits of length and nesting. */
export function toHtml(document: MarkdownDocument, markup: SiteMarkup): Converted {
  const blocks = [...convertBlocks(document, markup)];
  return {
    html: sanitise(blocks.map((block) => block.html).join('')),
    changes: changesIn(blocks),
  };
}
