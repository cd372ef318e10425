import { expect, test } from 'vitest';
import { cutoffFor, surplusOf } from './retention.ts';

const DAY = 86_400_000;
const entry = (key, day, reason = 'latest') => ({ key, savedAt: day * DAY, size: 10, reason });
const DRAFTS = [
  { entries: [entry('old draft', 1)] },
  { entries: [entry('deletion', 2, 'deletion'), entry('timed', 3, 'interval'), entry('new draft', 8)] },
  { postedAt: 9 * DAY, entries: [entry('posted version', 7, 'interval'), entry('posted', 9)] },
];

test('removes what is older than the period, versions included', () => {
  expect([...surplusOf(DRAFTS, cutoffFor(30, 32.5 * DAY), 1000)]).toEqual(['old draft', 'deletion']);
});

test('an imported draft is kept for the period from its import', () => {
  const imported = [{ importedAt: 50 * DAY, entries: [entry('imported', 1)] }];
  expect(surplusOf(imported, cutoffFor(30, 79 * DAY), 1000).size).toBe(0);
  expect(surplusOf(imported, cutoffFor(30, 81 * DAY), 1000).size).toBe(1);
});

test('over the cap, posted drafts and old versions go before any unposted draft', () => {
  const order = ['posted version', 'posted', 'timed', 'deletion', 'old draft', 'new draft'];
  for (let removed = 0; removed <= order.length; removed++) {
    expect([...surplusOf(DRAFTS, 0, 60 - removed * 10)]).toEqual(order.slice(0, removed));
  }
});

test.each([0, -1, Number.NaN])('a period of %d days expires nothing', (days) => {
  expect(surplusOf(DRAFTS, cutoffFor(days, 400 * DAY), 1000).size).toBe(0);
});
