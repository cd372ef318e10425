import type { Kept } from '../placeholders.ts';
import type { SiteMarkup } from '../site-markup.ts';

export interface Fitting {
  markup: SiteMarkup;
  kept: Kept;
  /** Tells the user that something was degraded. */
  report(change: string): void;
}

/** Rewrites the standard HTML of one block into what the site keeps. */
export type FitStep = (root: HTMLElement, fitting: Fitting) => void;
