import type { CacheStore } from '../../org/live/cache.ts';
import { orgCacheStore } from '../../org-door/cache-store.ts';
import { readOrgCache, writeOrgCache } from '../../org-door/protocol.ts';
import { type Sender, serve } from '../../shared/messages.ts';
import { loginFor } from './login.ts';
import { pageOriginOf } from './panel-tabs.ts';

/** The cache is kept here because a frame within Setup has no storage when third-party cookies are blocked. */
export function serveOrgCache(): void {
  serve(readOrgCache, async (keys, sender) => (await storeOf(sender)).read(keys));
  serve(writeOrgCache, async (changes, sender) => (await storeOf(sender)).write(changes));
}

async function storeOf(sender: Sender): Promise<CacheStore> {
  const { orgId } = await loginFor(await pageOriginOf(sender));
  return orgCacheStore(orgId);
}
