import browser from 'webextension-polyfill';
import type { CacheStore } from '../org/live/cache.ts';
import type { ApiRequest, ApiResponse, Transport } from '../org/live/transport.ts';
import { send } from '../shared/messages.ts';
import type { Place } from '../shared/panel-place.ts';
import { type Outcome, unwrap } from './outcome.ts';
import {
  identifyOrg,
  type OrgIdentity,
  openPanelTab,
  READ_PORT,
  readOrgCache,
  writeOrgCache,
} from './protocol.ts';

export interface OrgConnection extends OrgIdentity {
  transport: Transport;
  cacheStore: CacheStore;
}

/** Connects an extension page to the org of its tab. It makes no request to the org. */
export async function connectToOrg(): Promise<OrgConnection> {
  return {
    ...unwrap(await send(identifyOrg, undefined)),
    transport: { send: read },
    cacheStore: {
      read: (keys) => send(readOrgCache, keys),
      write: (changes) => send(writeOrgCache, changes),
    },
  };
}

export function openPanelInTab(place: Place): Promise<void> {
  return send(openPanelTab, place);
}

async function read(request: ApiRequest, signal: AbortSignal): Promise<ApiResponse> {
  signal.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<Outcome<ApiResponse>>();
  const cancel = () => reject(signal.reason);
  const port = browser.runtime.connect({ name: READ_PORT });
  port.onMessage.addListener((outcome) => resolve(outcome as Outcome<ApiResponse>));
  port.onDisconnect.addListener(() =>
    resolve({
      failure: 'timeout',
      message: "Chrome stopped Orgside's service worker before the org answered. Try again.",
    }),
  );
  signal.addEventListener('abort', cancel);
  port.postMessage(request);
  try {
    return unwrap(await promise);
  } finally {
    signal.removeEventListener('abort', cancel);
    port.disconnect();
  }
}
