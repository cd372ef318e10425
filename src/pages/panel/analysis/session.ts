import { proxy, wrap } from 'comlink';
import { OrgError } from '../../../org/org-error.ts';
import { connectToOrg } from '../../../org-door/client.ts';
import { type Outcome, unwrap } from '../../../org-door/outcome.ts';
import type { Session } from '../host.ts';
import { relayTo } from './relay.ts';
import type { OrgReader } from './worker.ts';

/** One reading of the tab's org, in a worker of its own, so that `closed` also stops an analysis in mid-run. */
export async function openSession(closed: AbortSignal): Promise<Session> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  closed.addEventListener('abort', () => worker.terminate());
  const crashed = new Promise<never>((_, reject) => {
    worker.addEventListener('error', ({ message = 'it could not start' }) =>
      reject(new OrgError('unexpected', `Orgside's analysis stopped: ${message}. Refresh to try again.`)),
    );
  });
  const answer = async <Value>(asked: Promise<Outcome<Value>>) =>
    unwrap(await Promise.race([asked, crashed]));

  const { pageOrigin, transport, cacheStore } = await connectToOrg();
  const Reader = wrap<typeof OrgReader>(worker);
  const reader = await Promise.race([
    new Reader(proxy(relayTo(transport, closed)), proxy(cacheStore)),
    crashed,
  ]);
  return {
    pageOrigin,
    overview: (object, onProgress) => answer(reader.overview(object, proxy(onProgress))),
    cascade(object, onProgress, signal) {
      signal.addEventListener('abort', () => reader.stopCascade());
      return answer(reader.cascade(object, proxy(onProgress)));
    },
    objects: () => answer(reader.objects()),
    orgPlan: () => answer(reader.orgPlan()),
    wholeOrg: (onProgress) => answer(reader.wholeOrg(proxy(onProgress))),
    ownFields: () => answer(reader.ownFields()),
    fieldFacts: (onProgress) => answer(reader.fieldFacts(proxy(onProgress))),
    stop: () => void reader.stop(),
    source: (at) => answer(reader.source(at)),
    check: (onProgress) => answer(reader.check(proxy(onProgress))),
    logs: {
      recent: () => answer(reader.recentLogs()),
      read: (id) => answer(reader.readLog(id)),
      compare: (log) => answer(reader.compareLog(log)),
    },
  };
}
