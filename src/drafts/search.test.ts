import { expect, test } from 'vitest';
import { search, termsOf } from './search.ts';

const draft = (id, pageTitle, ...texts) => ({
  id,
  site: 'acme.my.site.com',
  pageTitle,
  versions: texts.map((text) => ({ title: '', text })),
});
const DRAFTS = [
  draft('a', 'Governor limits', 'Use a Map<Id, Account> (not a list)'),
  draft('b', 'Flows', 'Le déclencheur passe avant', 'x'),
];

test.each([
  ['', ['a 0', 'b 1']],
  ['LIST map<id,', ['a 0']],
  ['(not', ['a 0']],
  ['governor account', ['a 0']],
  ['declencheur', ['b 0']],
  ['"passe avant"', ['b 0']],
  ['"avant passe"', []],
  ['acme flows', ['b 1']],
])('%j finds these drafts and versions: %j', (query, found) => {
  expect(search(DRAFTS, termsOf(query)).map((hit) => `${hit.draft.id} ${hit.version}`)).toEqual(found);
});
