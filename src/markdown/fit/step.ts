import type { Dialect } from '../dialects.ts';
import type { Kept } from '../placeholders.ts';

export interface Fitting {
  dialect: Dialect;
  kept: Kept;
  /** Tells the user that something was degraded. */
  report(change: string): void;
}

/** Rewrites the standard HTML of one block into what the site keeps. */
export type FitStep = (root: HTMLElement, fitting: Fitting) => void;
