import { latestOf } from '../../drafts/model.ts';
import type { Awaited, Departure } from '../../drafts/routes.ts';
import { announceChange, type DraftRecord, read, write } from '../../drafts/store/database.ts';
import { recordOn, recordsOf, recordWrittenBy } from '../../drafts/store/records.ts';
import { isPost } from '../../drafts/thread.ts';

/** How long after it left its editor a text is looked for on other pages, or at all if it is short. */
const RECENT = 5 * 60_000;
/** In letters. Someone else may well post "Thanks, that worked" later. */
const SHORT = 40;
/** How long a login page or an error page can still show that a post did not arrive after all. */
const REVOCABLE = 15_000;

export function setDeparture(site: string, { writer, fingerprint, copies }: Departure & { writer: string }) {
  return write(async (transaction) => {
    const draft = await recordWrittenBy(transaction, site, writer);
    if (!draft) return;
    const latest = await transaction.objectStore('versions').get(latestOf(draft.entries).key);
    const departure = { fingerprint, copies, at: Date.now(), hasTitle: Boolean(latest?.title) };
    await transaction.objectStore('drafts').put({ ...draft, departure });
  });
}

export function awaitedOn(site: string, { threads }: { threads: string[] }): Promise<Awaited[]> {
  const now = Date.now();
  return read(async (transaction) => {
    const recently = IDBKeyRange.bound([site, now - RECENT], [site, Number.POSITIVE_INFINITY]);
    const recent = await transaction.objectStore('drafts').index('departure').getAll(recently);
    const here = await Promise.all(threads.map((thread) => recordsOf(transaction, site, thread)));
    const candidates = [
      ...recent.filter((draft) => threads.includes(draft.thread) || startsThread(draft) || draft.postedAt),
      ...here.flat().filter(({ departure }) => departure && departure.fingerprint.length >= SHORT),
    ];
    return [...new Map(candidates.map((draft) => [draft.id, draft])).values()].flatMap(
      ({ id, postedAt, departure }) => {
        if (!departure || (postedAt !== undefined && now - postedAt > REVOCABLE)) return [];
        const { fingerprint, copies } = departure;
        return { draftId: id, posted: postedAt !== undefined, fingerprint, copies };
      },
    );
  });
}

/** A new question appears at an address of its own. A reply appears in its thread and nowhere else. */
const startsThread = ({ thread, departure }: DraftRecord) =>
  departure?.hasTitle || (!isPost(thread) && (departure?.fingerprint.length ?? 0) >= SHORT);

export async function setPosted(site: string, verdict: { draftId: string; hash: number; posted: boolean }) {
  await write(async (transaction) => {
    const draft = await recordOn(transaction, site, verdict.draftId);
    if (draft?.departure?.fingerprint.hash !== verdict.hash) return;
    // Without its writer, whatever is typed next in that editor is a new draft.
    const { writer: _writer, postedAt: _postedAt, ...rest } = draft;
    await transaction.objectStore('drafts').put(verdict.posted ? { ...rest, postedAt: Date.now() } : rest);
  });
  announceChange([verdict.draftId]);
}
