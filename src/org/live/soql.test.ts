import { parseQuery } from '@jetstreamapp/soql-parser-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lists, longId, quote } from './soql.ts';

test('any text is one literal to a SOQL parser', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'\'"\\\n\r\t ()a,é', ' OR ') });
  const property = fc.property(awkward, (text) => {
    const { where } = parseQuery(`SELECT Id FROM Account WHERE Name = ${quote(text)}`);
    expect(where).toEqual({
      left: { field: 'Name', operator: '=', literalType: 'STRING', value: quote(text) },
    });
  });
  fc.assert(property, { seed: 1 });
});

test('lists hold each value once, and fit in an address', () => {
  const values = Array.from({ length: 3000 }, (_, index) => `Name_${index}`);
  const split = lists([...values, ...values]);
  expect(split.flatMap((list) => list.match(/\w+/g))).toEqual(values.toSorted());
  for (const list of split)
    expect(new URL(`https://x/?q=${encodeURIComponent(list)}`).search.length).toBeLessThan(11_100);
  expect(lists([])).toEqual([]);
});

test("an id's last three characters record its capitals", () => {
  expect(longId('01gRO0000016PIA')).toBe('01gRO0000016PIAYA2');
});
