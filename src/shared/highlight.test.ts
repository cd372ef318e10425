import { expect, test } from 'vitest';
import { highlight } from './highlight.ts';

test.each([
  [
    'Apex',
    "insert new Account(Name = 'a'); // why",
    { insert: 'keyword', Account: 'type', "'a'": 'string', '// why': 'comment' },
  ],
  ['soql', 'SELECT Id FROM Account LIMIT 5', { SELECT: 'keyword', 5: 'number' }],
  ['html', '<apex:page title="a">', { '<apex:page ': 'tag', title: 'type' }],
  ['json', '{"a": true}', { true: 'keyword' }],
])('%s is split into typed runs that add up to the code', (language, code, types) => {
  const runs = highlight(code, language);
  expect(runs.map(({ text }) => text).join('')).toBe(code);
  expect(Object.fromEntries(runs.map(({ text, type }) => [text, type]))).toMatchObject(types);
});

test('an unknown language is one plain run', () => {
  expect(highlight('if (a) {}', 'constructor')).toEqual([{ text: 'if (a) {}' }]);
});
