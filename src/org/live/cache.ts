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
