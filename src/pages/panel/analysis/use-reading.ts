import { useLayoutEffect, useState } from 'preact/hooks';
import type { Overview } from '../../../documents/overview.ts';
import type { Host, Session } from '../host.ts';

export interface Reading {
  session?: Session;
  /** Where the org's pages are. Empty in a tab of its own, until it has connected. */
  pageOrigin: string;
  overview?: Overview;
  traced: boolean;
  /** The overview is that of an earlier reading, and this one has not confirmed it yet. */
  isBeingChecked?: boolean;
  /** Present while the org is being read. */
  progress?: { done: number; total: number };
  failure?: Error;
}

const STARTING = { traced: false, progress: { done: 0, total: 0 } };
const ENDED = { progress: undefined, isBeingChecked: false };

/** Reads an object's overview, and again on `refresh`. The last one is shown until the new one is whole, or fails. */
export function useReading(host: Host, object: string): Reading & { refresh(): void } {
  const [reading, setReading] = useState<Reading & { object: string }>({
    object,
    pageOrigin: host.drawer?.pageOrigin ?? '',
    ...STARTING,
  });
  const [round, setRound] = useState(0);
  const starting = { object, pageOrigin: reading.pageOrigin, ...STARTING };
  const current: Reading = reading.object === object ? reading : starting;

  useLayoutEffect(() => {
    const closed = new AbortController();
    const shown = current.traced ? current.overview : undefined;
    setReading({ ...starting, ...(shown && beingChecked(shown)) });
    void read(host, object, shown, closed.signal, (change) => {
      if (!closed.signal.aborted) setReading((last) => ({ ...last, ...change }));
    });
    return () => closed.abort();
  }, [object, round]);

  return { ...current, refresh: () => setRound(round + 1) };
}

const beingChecked = (overview: Overview) => ({ overview, traced: true, isBeingChecked: true });

async function read(
  host: Host,
  object: string,
  shown: Overview | undefined,
  closed: AbortSignal,
  update: (change: Partial<Reading>) => void,
) {
  const last = object ? await host.lastOverview?.(object) : undefined;
  const earlier = shown ?? last?.overview;
  if (earlier) update(beingChecked(earlier));
  if (closed.aborted) return;
  // Reports come by a channel of their own, so one may arrive after the result.
  let ended = false;
  try {
    const session = await host.connect(closed);
    update({ session, pageOrigin: session.pageOrigin });
    // The panel was opened on a page that is about no object.
    if (!object) return update(ENDED);
    const overview = await session.overview(object, ({ overview, traced, done, total }) => {
      if (!ended) update({ progress: { done, total }, ...(!earlier && { overview, traced }) });
    });
    update({ ...ENDED, overview, traced: true });
    last?.replace(overview);
  } catch (error) {
    const failure = error instanceof Error ? error : new Error(String(error));
    update({ ...ENDED, failure, overview: undefined });
    // A login that the org has refused must not show it again.
    if (!closed.aborted) last?.replace(undefined);
  } finally {
    ended = true;
  }
}
