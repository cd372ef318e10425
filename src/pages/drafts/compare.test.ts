import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from './compare.ts';

const sideOf = (passages, side) => passages.map((passage) => passage.common + passage[side]).join('');

test('a rewritten phrase is one change, not one for each word', () => {
  expect(
    compare('Please use a roll-up field for that', 'Please run one aggregate query for that'),
  ).toMatchObject([
    {},
    { common: 'Please ', removed: 'use a roll-up field', added: 'run one aggregate query' },
    { common: ' for that' },
  ]);
});

test('the passages add up to both texts, also where they have nothing in common', () => {
  const addUp = (before, after) => {
    const passages = compare(before, after);
    expect([sideOf(passages, 'removed'), sideOf(passages, 'added')]).toEqual([before, after]);
  };
  const text = fc.stringMatching(/^[ab \n.]{0,60}$/);
  fc.assert(fc.property(text, text, addUp), { seed: 4 });
  addUp('one\n'.repeat(8000), 'two.\n'.repeat(6000));
});
