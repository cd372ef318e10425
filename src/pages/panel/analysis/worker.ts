// Reads and analyses the org off the page's thread. It has no extension APIs, so requests go through the page.
import { expose } from 'comlink';
import type { SourceRef } from '../../../apex/model.ts';
import { outcomeOf } from '../../../org/door/outcome.ts';
import { openOrgCache } from '../../../org/live/cache-store.ts';
import { LiveOrg } from '../../../org/live/live-org.ts';
import { buildOverview } from '../../../overview/build.ts';
import type { Progress } from '../../../overview/model.ts';
import { type Relay, transportOver } from './relay.ts';
import { readSource } from './source.ts';

export class OrgReader {
  readonly #org: LiveOrg;

  constructor(orgId: string, relay: Relay) {
    this.#org = new LiveOrg(transportOver(relay), { cache: openOrgCache(orgId) });
  }

  overview(object: string, onProgress: (progress: Progress) => void) {
    return outcomeOf(buildOverview(this.#org, object, { onProgress }));
  }

  objects() {
    return outcomeOf(this.#org.objects());
  }

  source(at: SourceRef) {
    return outcomeOf(readSource(this.#org, at));
  }
}

expose(OrgReader);
