import { readSettings } from '../../shared/settings.ts';
import { SIZE_CAP } from '../limits.ts';
import { cutoffFor, surplusOf } from '../retention.ts';
import { announceChange, type DraftRecord, read, write } from './database.ts';
import { putRecord } from './records.ts';

/** Drafts in one transaction: a keystroke's write waits for no more than these. */
const BATCH = 100;

export async function currentCutoff(): Promise<number> {
  return cutoffFor((await readSettings()).draftRetentionDays, Date.now());
}

async function allRecords(): Promise<DraftRecord[]> {
  const records: DraftRecord[] = [];
  for (;;) {
    const last = records.at(-1);
    const rest = last && IDBKeyRange.lowerBound(last.id, true);
    const batch = await read((transaction) => transaction.objectStore('drafts').getAll(rest, BATCH));
    records.push(...batch);
    if (batch.length < BATCH) return records;
  }
}

/** Removes what has expired and what exceeds the size cap. Returns the ids of the drafts that changed. */
export async function prune(cap = SIZE_CAP): Promise<string[]> {
  const cutoff = await currentCutoff();
  const records = await allRecords();
  const surplus = surplusOf(records, cutoff, cap);
  const changed = records.filter(({ entries }) => entries.some(({ key }) => surplus.has(key)));
  const plannedAt = new Map(changed.flatMap(({ entries }) => entries.map((e) => [e.key, e.savedAt])));

  for (let start = 0; start < changed.length; start += BATCH) {
    await write((transaction) => {
      const pruning = changed.slice(start, start + BATCH).map(async ({ id }) => {
        // Read again: it may have been typed into since.
        const record = await transaction.objectStore('drafts').get(id);
        if (!record) return;
        const entries = record.entries.filter(
          ({ key, savedAt }) => !surplus.has(key) || savedAt !== plannedAt.get(key),
        );
        await putRecord(transaction, { ...record, entries }, [], record.entries);
      });
      return Promise.all(pruning);
    });
  }
  const ids = changed.map(({ id }) => id);
  announceChange(ids);
  return ids;
}
