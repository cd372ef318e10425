import type { MarkdownDocument } from '../shared/post-content.ts';
import { changesIn, convertBlocks } from './convert-blocks.ts';
import type { Dialect } from './dialects.ts';
import { sanitise } from './sanitise.ts';

export interface Converted {
  /** Sanitised. */
  html: string;
  /** A sentence for each kind of thing that the site cannot show, and what became of it. */
  changes: string[];
}

/** Throws a `ConversionError` past the limits of length and nesting. */
export function toHtml(document: MarkdownDocument, dialect: Dialect): Converted {
  const blocks = [...convertBlocks(document, dialect)];
  return {
    html: sanitise(blocks.map((block) => block.html).join('')),
    changes: changesIn(blocks),
  };
}
