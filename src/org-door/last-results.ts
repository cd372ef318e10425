import type { CacheStore } from '../org/live/cache.ts';
import { lower } from '../org/names.ts';

/** In characters of JSON. A larger result would be slow to fetch, and crowd the classes out of the cache. */
export const LARGEST_RESULT = 5_000_000;

export interface LastResult {
  /** Whose it is. Nobody else is given it. */
  owner: string;
  /** Empty if there is none. */
  json: string;
}

/** What the panel last showed of each object. Unlike the rest of the cache, it is read before it is checked. */
export interface LastResults {
  read(object: string): Promise<LastResult>;
  /** `owner` is the one that `read` gave before the org was read. If that has changed since, nothing is stored. */
  write(object: string, result: LastResult): Promise<void>;
}

/** An object has one entry, whoever wrote it, so that earlier logins leave nothing behind. */
export function lastResultsIn(store: CacheStore, owner: string): LastResults {
  const keyOf = (object: string) => `last result ${lower(object)}`;
  const label = `${owner}\n`;
  return {
    async read(object) {
      const [stored] = await store.read([keyOf(object)]);
      return { owner, json: stored?.startsWith(label) ? stored.slice(label.length) : '' };
    },
    async write(object, result) {
      if (result.owner !== owner) return;
      const json = label + (result.json.length > LARGEST_RESULT ? '' : result.json);
      await store.write([{ key: keyOf(object), size: json.length, json }]);
    },
  };
}
