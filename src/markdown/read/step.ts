import type { SiteMarkup } from '../site-markup.ts';
import type { Keeper } from './keeper.ts';

export interface ReadOptions {
  markup: SiteMarkup;
  /** Absent for pasted HTML, of which only what Markdown can say is wanted. */
  keeper?: Keeper;
}

/** Brings HTML one step nearer to the plain form that write/ turns into Markdown. */
export type ReadStep = (root: HTMLElement, reading: ReadOptions) => void;

/** Marks a `p` that is only a line of text, with no space around it: a list item's text, a `div`, a line of Quill's. */
export const LINE = 'data-line';

/** On a top-level block: how many more blank lines than the usual one come before it. */
export const GAP = 'data-gap';

/** On a table's first row: the columns' alignments, separated by commas. */
export const ALIGNMENTS = 'data-alignments';
