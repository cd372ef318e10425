import browser from 'webextension-polyfill';
import { SIZE_CAP } from '../../drafts/limits.ts';
import type { Snapshot } from '../../drafts/model.ts';
import { sizeOf } from '../../drafts/snapshot.ts';
import { prune } from '../../drafts/store/prune.ts';

/** After the first save, to keep out of the way of a worker that has only just started. */
const DELAY = 5000;

let scheduled = false;
/** Characters written since the last pruning, which bounds how much the store can have grown. */
let written = Number.POSITIVE_INFINITY;

function pruneNow(): void {
  scheduled = false;
  written = 0;
  prune().catch((error) => console.warn('Orgside could not remove old drafts.', error));
}

export function keepPruned(): void {
  browser.runtime.onStartup.addListener(pruneNow);
  browser.storage.local.onChanged.addListener((changes) => {
    if ('draftRetentionDays' in changes) pruneNow();
  });
}

/** Prunes once in each life of the worker that saves, and again whenever much has been written. */
export function pruneAfter(saved: Snapshot): void {
  written += sizeOf(saved);
  if (scheduled || written < SIZE_CAP / 5) return;
  scheduled = true;
  setTimeout(pruneNow, DELAY);
}
