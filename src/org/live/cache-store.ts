import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Cache } from './cache.ts';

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

/** One org's part of the cache in IndexedDB. Past the size limit, the values used longest ago go first. */
export function openOrgCache(orgId: string, maxSize = MAX_SIZE): Cache {
  const written = new Map<string, string>();
  const used = new Map<string, number>();
  let store: Promise<IDBPDatabase<Schema>> | undefined;
  const opened = () => (store ??= openStore());
  return {
    async get(name) {
      const key = `${orgId} ${name}`;
      try {
        const json = written.get(key) ?? (await (await opened()).get('values', key));
        if (json === undefined) return undefined;
        used.set(key, json.length);
        return JSON.parse(json);
      } catch {
        return undefined;
      }
    },
    set(name, value) {
      const json = JSON.stringify(value);
      if (json.length > maxSize) return;
      written.set(`${orgId} ${name}`, json);
      used.set(`${orgId} ${name}`, json.length);
    },
    async flush() {
      const [values, sizes] = [new Map(written), new Map(used)];
      written.clear();
      used.clear();
      try {
        await save(await opened(), values, sizes, maxSize);
      } catch {
        // A full disk or blocked storage only makes the next reading slower.
      }
    },
  };
}

async function save(
  db: IDBPDatabase<Schema>,
  values: Map<string, string>,
  sizes: Map<string, number>,
  maxSize: number,
): Promise<void> {
  const transaction = db.transaction(['values', 'usage'], 'readwrite', { durability: 'relaxed' });
  const [valueStore, usageStore] = [transaction.objectStore('values'), transaction.objectStore('usage')];
  const write = async () => {
    await Promise.all([
      ...[...values].map(([key, json]) => valueStore.put(json, key)),
      ...[...sizes].map(([key, size]) => usageStore.put({ key, size, usedAt: Date.now() })),
    ]);
    const surplus = values.size > 0 ? oldestBeyond(await usageStore.getAll(), maxSize) : [];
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
  const db = await openStore();
  await Promise.all([db.clear('values'), db.clear('usage')]).finally(() => db.close());
}
