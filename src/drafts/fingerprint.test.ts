import { expect, test } from 'vitest';
import { copiesIn, fingerprintOf, pageTextOf } from './fingerprint.ts';

test.each([
  [
    'through other markup and punctuation',
    `Don't use "Trigger.old"`,
    ['Ann', 'Don’t use ', '“', 'Trigger.old', '”'],
    1,
  ],
  ['with a mention as the site shows it', '@[Jane Doe] thanks', ['@Jane Doe', ' thanks', 'Like'], 1],
  ['once for each copy', 'Thanks!', ['Thanks', 'Bob', 'thanks.'], 2],
  ['in any script', 'ループの外へ 👍', ['ループの外へ👍'], 1],
  ['not inside a longer text', 'Thanks', ['Thanks for asking'], 0],
  ['not when the site cut it short', 'One two three', ['One two…'], 0],
  ['not when a digit differs', `${'word '.repeat(9)}API 58`, [`${'word '.repeat(9)}API 59`], 0],
])('a text is found %s', (_, text, nodes, copies) => {
  expect(copiesIn(pageTextOf(nodes), fingerprintOf(text))).toBe(copies);
});

test('a text with no letters cannot be recognised', () => {
  expect(fingerprintOf('--- ?!')).toBeUndefined();
});
