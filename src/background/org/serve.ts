import browser, { type Runtime } from 'webextension-polyfill';
import type { ApiRequest, ApiResponse } from '../../org/live/transport.ts';
import { outcomeOf } from '../../org-door/outcome.ts';
import { identifyOrg, type OrgIdentity, openPanelTab, READ_PORT } from '../../org-door/protocol.ts';
import { type Sender, serve } from '../../shared/messages.ts';
import { serveOrgCache } from './cache.ts';
import { fetchFromOrg } from './fetch.ts';
import { serveLastResults } from './last-results.ts';
import { loginFor } from './login.ts';
import { openPanel, pageOriginOf } from './panel-tabs.ts';

/** The only door to an org's API. */
export function serveOrg(): void {
  serve(identifyOrg, (_, sender) => outcomeOf(identify(sender)));
  serve(openPanelTab, openPanel);
  serveOrgCache();
  serveLastResults();
  browser.runtime.onConnect.addListener((port) => {
    if (port.name === READ_PORT) serveRead(port);
  });
}

async function identify(sender: Sender): Promise<OrgIdentity> {
  const pageOrigin = await pageOriginOf(sender);
  // A missing login is reported now, before the panel asks for anything.
  await loginFor(pageOrigin);
  return { pageOrigin };
}

function serveRead(port: Runtime.Port): void {
  const closed = new AbortController();
  port.onDisconnect.addListener(() => closed.abort());
  port.onMessage.addListener(async (request) => {
    const outcome = await outcomeOf(read(port.sender ?? {}, request as ApiRequest, closed.signal));
    if (!closed.signal.aborted) port.postMessage(outcome);
  });
}

async function read(sender: Sender, request: ApiRequest, signal: AbortSignal): Promise<ApiResponse> {
  return fetchFromOrg(await loginFor(await pageOriginOf(sender)), request, signal);
}
