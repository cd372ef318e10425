import type { CacheChanges } from '../org/live/cache.ts';
import { route } from '../shared/messages.ts';
import type { Place } from '../shared/panel-place.ts';
import type { LastResult } from './last-results.ts';
import type { Outcome } from './outcome.ts';

export interface OrgIdentity {
  /** Where the org's pages are, for links into Setup. */
  pageOrigin: string;
}

export const identifyOrg = route<void, Outcome<OrgIdentity>>('identify-org', 'page');
export const openPanelTab = route<Place>('open-panel-tab', 'page');
export const readOrgCache = route<string[], (string | null)[]>('read-org-cache', 'page');
export const writeOrgCache = route<CacheChanges>('write-org-cache', 'page');

interface ResultKey {
  object: string;
  /** Names the code that makes and draws the result. */
  build: string;
}

export const readLastResult = route<ResultKey, LastResult>('read-last-result', 'page');
export const writeLastResult = route<ResultKey & { result: LastResult }>('write-last-result', 'page');

/** One port carries one `ApiRequest` and its outcome. Closing the port, or its page, cancels the request. */
export const READ_PORT = 'read-org';
