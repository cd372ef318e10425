/** Values that outlive the panel. A cache may forget anything, and never rejects. */
export interface Cache {
  get<Value>(key: string): Promise<Value | undefined>;
  set(key: string, value: unknown): void;
  /** Stores what has been set. */
  flush(): Promise<void>;
}

export const NO_CACHE: Cache = { get: async () => undefined, set: () => {}, flush: async () => {} };

/** The part of a cache that belongs to one owner. While there is none, nothing is read or kept. */
export function partOf(cache: Cache, owner: Promise<string | undefined>): Cache {
  return {
    get: (key) => owner.then((name) => (name ? cache.get(`${name} ${key}`) : undefined)),
    set: (key, value) => void owner.then((name) => name && cache.set(`${name} ${key}`, value)),
    flush: () => owner.then(() => cache.flush()),
  };
}

/** Where a cache keeps its values, as JSON. A call may cross to another process, so each carries a batch. */
export interface CacheStore {
  read(keys: string[]): Promise<(string | null)[]>;
  write(changes: CacheChanges): Promise<void>;
}

/** Every key that has been used, with its new value if it has one. */
export type CacheChanges = { key: string; size: number; json?: string }[];

/** A cache over a store. A store that is full or fails only makes the next reading slower. */
export function cacheOver(store: CacheStore): Cache {
  const used = new Map<string, CacheChanges[number]>();
  const read = inBatches((keys) => store.read(keys));
  return {
    async get(key) {
      const json = used.get(key)?.json ?? (await read(key).catch(() => null));
      if (!json) return undefined;
      if (!used.has(key)) used.set(key, { key, size: json.length });
      return JSON.parse(json);
    },
    set(key, value) {
      const json = JSON.stringify(value);
      used.set(key, { key, size: json.length, json });
    },
    async flush() {
      const changes = [...used.values()];
      used.clear();
      await store.write(changes).catch(() => {});
    },
  };
}

/** Keys that are asked for together are read together. */
function inBatches(readAll: CacheStore['read']): (key: string) => Promise<string | null | undefined> {
  let waiting: string[] = [];
  let answers: ReturnType<CacheStore['read']>;
  return async (key) => {
    const index = waiting.push(key) - 1;
    if (index === 0) {
      answers = Promise.resolve().then(() => {
        const keys = waiting;
        waiting = [];
        return readAll(keys);
      });
    }
    return (await answers)[index];
  };
}
