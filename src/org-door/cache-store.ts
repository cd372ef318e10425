import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { CacheChanges, CacheStore } from '../org/live/cache.ts';

/** Counted in characters of JSON. It holds the reached classes of several large orgs. */
const MAX_SIZE = 50_000_000;

interface Usage {
  key: string;
  size: number;
  usedAt: number;
}

/** Usage is kept apart, so that reading a large value does not mean writing it again. */
interface Schema extends DBSchema {
  values: { key: string; value: string };
  usage: { key: string; value: Usage };
}

/** Nothing here is worth migrating: to change what a value means, raise the version and the cache starts empty. */
function openStore(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>('orgside-org-cache', 1, {
    upgrade(db) {
      for (const name of [...db.objectStoreNames]) db.deleteObjectStore(name);
      db.createObjectStore('values');
      db.createObjectStore('usage', { keyPath: 'key' });
    },
    blocking: (_current, _next, event) => (event.target as IDBDatabase).close(),
  });
}

async function withStore<Result>(use: (db: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const db = await openStore();
  return use(db).finally(() => db.close());
}

/** One org's part of the cache in IndexedDB. Past the size limit, the values used longest ago go first. */
export function orgCacheStore(orgId: string, maxSize = MAX_SIZE): CacheStore {
  const own = (key: string) => `${orgId} ${key}`;
  return {
    read: (keys) =>
      withStore((db) => {
        const { store } = db.transaction('values');
        return Promise.all(keys.map(async (key) => (await store.get(own(key))) ?? null));
      }),
    write(changes) {
      const fitting = changes.flatMap((change) =>
        change.size > maxSize ? [] : { ...change, key: own(change.key) },
      );
      return withStore((db) => save(db, fitting, maxSize));
    },
  };
}

async function save(db: IDBPDatabase<Schema>, changes: CacheChanges, maxSize: number): Promise<void> {
  const transaction = db.transaction(['values', 'usage'], 'readwrite', { durability: 'relaxed' });
  const [valueStore, usageStore] = [transaction.objectStore('values'), transaction.objectStore('usage')];
  const write = async () => {
    const puts = changes.flatMap(({ key, json }) => (json ? valueStore.put(json, key) : []));
    await Promise.all([
      ...puts,
      ...changes.map(({ key, size }) => usageStore.put({ key, size, usedAt: Date.now() })),
    ]);
    const surplus = puts.length > 0 ? oldestBeyond(await usageStore.getAll(), maxSize) : [];
    await Promise.all(surplus.flatMap(({ key }) => [valueStore.delete(key), usageStore.delete(key)]));
  };
  await Promise.all([write(), transaction.done]);
}

function oldestBeyond(entries: Usage[], maxSize: number): Usage[] {
  let total = 0;
  return entries
    .sort((a, b) => b.usedAt - a.usedAt)
    .filter(({ size }) => {
      total += size;
      return total > maxSize;
    });
}

/** Forgets what has been read from every org. */
export async function clearOrgCache(): Promise<void> {
  await withStore((db) => Promise.all([db.clear('values'), db.clear('usage')]));
}
