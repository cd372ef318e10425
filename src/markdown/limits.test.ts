// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { ConversionError } from './limits.ts';
import { FORUM } from './site-markup.ts';
import { toHtml } from './to-html.ts';
import { toMarkdown } from './to-markdown.ts';

const fromSource = (source) => toHtml({ source, kept: {} }, FORUM);
const fromHtml = (html) => toMarkdown(html, FORUM);
const nested = (open, close) => (depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;

test.each([
  ['Markdown', fromSource, (length) => 'a'.repeat(length)],
  ['HTML', fromHtml, (length) => `<p>${'a'.repeat(length)}</p>`],
])('%s converts up to 200,000 characters', (_, convert, ofLength) => {
  expect(() => convert(ofLength(200_000))).not.toThrow();
  expect(() => convert(ofLength(200_001))).toThrow(/200,001 characters, and the limit is 200,000/);
});

test.each([
  ['quotes', fromSource, nested('> ', '')],
  ['lists', fromSource, nested('- ', '')],
  ['emphasis', fromSource, nested('**', '**')],
  ['tags', fromSource, nested('<u>', '</u>')],
  ['HTML lists', fromHtml, nested('<ul><li>', '</li></ul>')],
  ['HTML spans', fromHtml, nested('<span>', '</span>')],
])('%s nest up to 100 levels', (_, convert, ofDepth) => {
  expect(() => convert(ofDepth(100))).not.toThrow();
  expect(() => convert(ofDepth(101))).toThrow(/nested too deeply.*100 levels/);
  expect(() => convert(ofDepth(20_000))).toThrow(ConversionError);
});

test('quotes that alternate with plain lines keep their text', () => {
  expect(fromSource('> # a\nb\n'.repeat(120)).html).toBe(
    '<blockquote><h1>a</h1></blockquote><p>b</p>'.repeat(120),
  );
});

test.each(['*', '[', '<', '`', '![', '*a ', '[a](', '<u>'])('a long run of %s is text', (unit) => {
  const text = `a ${unit.repeat(20_000)}`.trim();
  expect(fromSource(text).html).toBe(`<p>${text.replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</p>`);
});
