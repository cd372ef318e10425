// @vitest-environment jsdom
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shapeOf } from '../../test/fixtures/markdown/shape.ts';
import { escapeHtml, parse } from './dom.ts';
import { textOf } from './plain-text.ts';
import { CHATTER, FORUM, GENERAL } from './site-markup.ts';
import { fenced } from './syntax/fences.ts';
import { toHtml } from './to-html.ts';
import { toMarkdown } from './to-markdown.ts';

const RUNS = { seed: 3, numRuns: 150 };

const SYNTAX = [
  ...'*_~`[]()<>!#-+=|:&\\."\'/@⟦⟧ ',
  ...[
    '**',
    '__',
    '~~',
    '```',
    '~~~',
    '---',
    '1. ',
    '2) ',
    '- ',
    '# ',
    '> ',
    '](',
    ']: ',
    '[x] ',
    '<u>',
    '</u>',
  ],
  ...[
    '&amp;',
    '&copy;',
    '\\d',
    '\\\\',
    '>=',
    '「',
    '&#35;',
    'http://',
    'www.',
    'a@b.co',
    'List<Id>',
    '<div>',
    'a',
    'b__c',
    'é',
    '字',
    '😀',
    ' ',
    ' ',
  ],
];
const textOfUnits = (...units) =>
  fc.string({
    unit: fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...SYNTAX, ...units) },
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    ),
    maxLength: 30,
    size: 'max',
  });

const there = (source, markup) => toHtml({ source, kept: {} }, markup).html;
const andBack = (html, markup) => toHtml(toMarkdown(html, markup), markup).html;

describe.each([FORUM, CHATTER, GENERAL])('in the markup $name', (markup) => {
  test('any plain text survives, and gains no formatting', () => {
    const visible = (html) =>
      textOf(html)
        .split('\n')
        .map((line) => line.trim().replace(/\s+/g, ' '))
        .filter(Boolean);
    fc.assert(
      fc.property(textOfUnits('\n', '\n'), fc.boolean(), (text, inList) => {
        const lines = escapeHtml(text).replaceAll('\n', '<br>');
        const html = inList ? `<ul><li>${lines}</li></ul>` : `<p>${lines}</p>`;
        const back = andBack(html, markup);
        expect(visible(back)).toEqual(visible(html));
        expect(
          parse(back).querySelectorAll(inList ? ':not(p, br, ul, li), li li' : ':not(p, br)'),
        ).toHaveLength(0);
      }),
      RUNS,
    );
  });

  test('any code in a fence arrives byte for byte, and comes back', () => {
    const inside = fc.constantFrom(['', ''], ['- ', '  '], ['> ', '> '], ['1. a\n   - ', '     ']);
    fc.assert(
      fc.property(
        textOfUnits('\n', '\n', '\t', '    ', '\u00a0', '\u2028'),
        inside,
        (code, [first, later]) => {
          const html = there(first + fenced(code, '').replaceAll('\n', `\n${later}`), markup);
          const stored = markup === FORUM || !code.endsWith('\n') ? code : `${code}\n`;
          expect(parse(html).querySelector('pre').textContent).toBe(stored);
          expect(parse(andBack(html, markup)).querySelector('pre').textContent).toBe(stored);
        },
      ),
      RUNS,
    );
  });
});

test('any formatting around any text survives', () => {
  const word = textOfUnits().map((text) => escapeHtml(text.slice(0, 8).toWellFormed().trim()) || 'a');
  const tags = fc.constantFrom('strong', 'em', 's', 'u', 'sup', 'code', 'span style="color: red;"');
  const { inline } = fc.letrec((tie) => ({
    inline: fc
      .array(tie('piece'), { minLength: 1, maxLength: 3 })
      .chain((pieces) => fc.constantFrom('.', ' ', 'x').map((gap) => pieces.join(gap))),
    piece: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.tuple(tags, tie('inline')).map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
    ),
  }));
  const blocks = fc.constantFrom(
    (text) => `<p>${text}</p>`,
    (text) => `<h2>${text}</h2>`,
    (text) => `<p>see<a href="/a_(b)">${text}</a></p>`,
    (text) => `<table><thead><tr><th>${text}</th></tr></thead></table>`,
  );
  fc.assert(
    fc.property(inline, blocks, (text, block) => {
      expect(shapeOf(andBack(block(text), GENERAL))).toBe(shapeOf(block(text)));
    }),
    RUNS,
  );
});
