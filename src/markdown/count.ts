import { textOf } from './plain-text.ts';
import type { SiteMarkup } from './site-markup.ts';

/** The length of a post as its site counts it. */
export function countCharacters(html: string, markup: SiteMarkup): number {
  return (markup.counts === 'markup' ? html : textOf(html)).length;
}
