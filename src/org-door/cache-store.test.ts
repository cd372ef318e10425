import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { cacheOver } from '../org/live/cache.ts';
import { clearOrgCache, orgCacheStore } from './cache-store.ts';

const openOrgCache = (...args) => cacheOver(orgCacheStore(...args));

afterEach(async () => {
  vi.restoreAllMocks();
  await clearOrgCache();
});

async function store(cache, key, value) {
  cache.set(key, value);
  await cache.flush();
}

test('a value is kept for its own org, until the cache is cleared', async () => {
  await store(openOrgCache('one'), 'key', { list: [1] });
  expect(await openOrgCache('one').get('key')).toEqual({ list: [1] });
  expect(await openOrgCache('two').get('key')).toBeUndefined();
  await clearOrgCache();
  expect(await openOrgCache('one').get('key')).toBeUndefined();
});

test('past the size limit, the value used longest ago goes', async () => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => ++now);
  const cache = openOrgCache('org', 250);
  await store(cache, 'a', 'a'.repeat(100));
  await store(cache, 'b', 'b'.repeat(100));
  await cache.get('a');
  await store(cache, 'c', 'c'.repeat(100));
  await store(cache, 'huge', 'h'.repeat(300));
  const kept = await Promise.all(['a', 'b', 'c', 'huge'].map((key) => cache.get(key)));
  expect(kept.map((value) => value?.[0])).toEqual(['a', undefined, 'c', undefined]);
});

test('storage that is blocked only forgets', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  const cache = openOrgCache('org');
  await store(cache, 'key', 1);
  expect(await cache.get('key')).toBeUndefined();
});

test('values that are asked for together cost one read of the store', async () => {
  const read = vi.fn(async (keys) => keys.map((key) => (key === 'b' ? null : `"${key}"`)));
  const cache = cacheOver({ read });
  expect(await Promise.all(['a', 'b', 'c'].map((key) => cache.get(key)))).toEqual(['a', undefined, 'c']);
  expect(await cache.get('d')).toBe('d');
  expect(read.mock.calls).toEqual([[['a', 'b', 'c']], [['d']]]);
});
