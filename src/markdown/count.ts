import type { Dialect } from './dialects.ts';
import { textOf } from './plain-text.ts';

/** The length of a post as its site counts it. */
export function countCharacters(html: string, dialect: Dialect): number {
  return (dialect.counts === 'markup' ? html : textOf(html)).length;
}
