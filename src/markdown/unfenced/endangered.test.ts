// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { FORUM } from '../site-markup.ts';
import { toMarkdown } from '../to-markdown.ts';
import { findEndangeredCode } from './endangered.ts';
import { formatAsCode } from './format-as-code.ts';

const formatted = (source) => formatAsCode(source, findEndangeredCode({ source, kept: {} }));

/** In each case `‹` and `›` are where a fence must open and close. */
test.each([
  '‹Amount\n+ Tax›',
  '‹Total\n- Discount\n+ Tax›',
  '‹Price__c\n* Quantity__c\n> 100›',
  "‹String q = 'SELECT Id '\n+ 'FROM Account';›",
  'Here is my formula:\n‹Base__c\n+ Bonus__c›\nWhy does it fail?',
  '‹/*\nIt is only a comment, and it has\n\n* a list\n*/›',
  '‹ * The end of a comment.\n */\nvoid run() {}›',
  "‹System.debug('__start__');›",
  "‹System.debug('a  b');›",
  '‹x = 1;\n-----\ny = 2;›',
  '‹<td><u>x</u></td>›',
  '‹<apex:page\n  controller="A"\n>\n  Some words in the page\n</apex:page>›',
  '‹{\n  "a": [\n    1\n  ]\n}›',
  '‹12:00:00.1 (1)|USER_DEBUG|[1]|DEBUG|***x***›',
  '‹select id, name, phone, fax, title\n    from contact where name = :x›',
  'Hi,\n‹public class A {\n\n\tvoid b() {}\n}›\nThanks',
  'これが私のコードです\n‹if (a) {\n    b(); // 挨拶\n}›',
  '‹if (a) {\n  b();\n}›\n\nand then I have this one too:\n\n- one\n- two\n\n‹if (c) {\n  d();\n}›',
])('%j is fenced', (marked) => {
  const source = marked.replace(/[‹›]/g, '');
  expect(formatted(source).replace(/```\w+/g, '```')).toBe(
    marked.replaceAll('‹', '```\n').replaceAll('›', '\n```'),
  );
  expect(formatted(formatted(source))).toBe(formatted(source));
});

test.each([
  "I get `System.debug('***x***');` in **my** log",
  'Look in `lwc/a/__tests__/a.test.js` or try `2**3` and `4**5`',
  'It is `"\\_id\\_"` that fails',
])('in %j the code gets backticks', (expected) => {
  expect(formatted(expected.replaceAll('`', ''))).toBe(expected);
});

test('code that belongs to an item stays in it', () => {
  expect(formatted('1. Run:\n   if (a) {\n     b();\n   }\n2. Done')).toBe(
    '1. Run:\n   ```apex\n   if (a) {\n     b();\n   }\n   ```\n2. Done',
  );
});

test.each([
  'insert acc;\nupdate acc;',
  '    if (a) {\n        b();\n    }',
  '```\nif (a) {\n  b();\n}',
  'I need:\n- Amount__c\n- Stage__c',
  'Fields\n- Amount__c\n- Stage__c',
  '+ one\n+ two',
  'Try:\n * System.debug(x);\n * Test.startTest()',
  '1. foo();\n2. bar();',
  '> System.debug(x);\n\nThat is wrong',
  '## doThing(String x)',
  '**Note:** call **foo()** or *bar(x)* with `baz(*a*)`',
  '[Logger](Logger)\n\n[a]: https://a.example/',
  '| a | b |\n|---|---|\n| f(x) | y = 1; |',
  'Not \\*italic\\*, &copy; me',
  'if (a) {\n  ⟦@Ada⟧',
])('%j gets no offer', (source) => {
  expect(findEndangeredCode({ source, kept: {} })).toEqual([]);
});

test("escapes that were written from the editor's HTML get no offer, since a fence would post them", () => {
  const post = toMarkdown("<p>System.debug('***a***');<br>Base__c<br>+ Bonus__c</p>", FORUM);
  expect(post.source).toContain('\\*');
  expect(findEndangeredCode(post)).toEqual([]);
  expect(findEndangeredCode({ ...post, source: `${post.source}\n\nx = a**2 + b**2;` })).toHaveLength(1);
});
