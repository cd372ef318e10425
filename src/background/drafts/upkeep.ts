import browser from 'webextension-polyfill';
import { prune } from '../../drafts/store/prune.ts';

/** After a save, to keep out of the way of a worker that has only just started. */
const DELAY = 5000;
const INTERVAL = 10 * 60_000;

let scheduledAt = 0;

function pruneNow(): void {
  prune().catch((error) => console.warn('Orgside could not remove old drafts.', error));
}

export function keepPruned(): void {
  browser.runtime.onStartup.addListener(pruneNow);
  browser.storage.local.onChanged.addListener((changes) => {
    if ('draftRetentionDays' in changes) pruneNow();
  });
}

/** Only saving makes the store grow, so that is when it is pruned, and no alarm has to wake the worker. */
export function pruneAfterSaving(): void {
  if (Date.now() - scheduledAt < INTERVAL) return;
  scheduledAt = Date.now();
  setTimeout(pruneNow, DELAY);
}
