import browser from 'webextension-polyfill';
import { orgCacheStore } from '../../org-door/cache-store.ts';
import { type LastResults, lastResultsIn } from '../../org-door/last-results.ts';
import { readLastResult, writeLastResult } from '../../org-door/protocol.ts';
import { type Sender, serve } from '../../shared/messages.ts';
import { loginFor } from './login.ts';
import { pageOriginOf } from './panel-tabs.ts';

export function serveLastResults(): void {
  serve(readLastResult, async ({ object, build }, sender) => (await resultsOf(sender, build)).read(object));
  serve(writeLastResult, async ({ object, build, result }, sender) =>
    (await resultsOf(sender, build)).write(object, result),
  );
}

/**
 * Only a request can tell who the user is, and a last result is shown before any. So it belongs to the login, which
 * is one user's in one org. The digest cannot be turned back into the token.
 */
async function resultsOf(sender: Sender, build: string): Promise<LastResults> {
  const { orgId, token } = await loginFor(await pageOriginOf(sender));
  const facts = JSON.stringify([token, browser.runtime.getManifest().version, build]);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(facts));
  return lastResultsIn(orgCacheStore(orgId), btoa(String.fromCharCode(...new Uint8Array(digest))));
}
