// @vitest-environment jsdom
import spec from 'commonmark-spec';
import { expect, test } from 'vitest';
import { shapeOf } from '../../test/fixtures/markdown/shape.ts';
import { sanitise } from './sanitise.ts';
import { GENERAL } from './site-markup.ts';
import { toHtml } from './to-html.ts';
import { toMarkdown } from './to-markdown.ts';

const EXAMPLES = spec.tests.map(({ markdown, html, ...example }) => ({
  ...example,
  html: html.replaceAll('→', '\t'),
  ours: toHtml({ source: markdown.replaceAll('→', '\t'), kept: {} }, GENERAL).html,
}));
const isAboutHtml = ({ section }) => section === 'HTML blocks' || section === 'Raw HTML';
const OUTSIDE_HTML = EXAMPLES.filter((example) => !isAboutHtml(example));
const numbers = (examples) => examples.map(({ number }) => number);

/** The examples outside the HTML sections that docs/markdown.md's differences change. */
const DIFFERENCES = {
  'angle brackets are text': [21, 31, 201, 308, 309, 344, 475, 476, 477, 491, 494, 524, 536, 642, 643],
  'links are http, https, mailto or relative': [596, 598, 599, 601],
  'a lone star inside a word is text': [355, 356, 370, 429],
  'a backslash that stops no markup is text': [12, 16, 545, 550, 606, 634, 637, 639],
  'an entity for ASCII or a space is text': [25, 26, 27, 37, 38, 39, 40, 41],
  'a lone operator is text': [83, 280, 284],
  'bare addresses are links, as on GitHub': [608, 611, 612],
  "sanitising trims an attribute's value": [196],
};

test('every example renders as the spec says, apart from line breaks, or is a listed difference', () => {
  const shape = (html) => shapeOf(html, { breaksAsSpaces: true });
  const different = OUTSIDE_HTML.filter(({ html, ours }) => shape(ours) !== shape(html));
  expect(numbers(different)).toEqual(
    Object.values(DIFFERENCES)
      .flat()
      .sort((a, b) => a - b),
  );
});

test('in the HTML sections every tag is text', () => {
  const examples = EXAMPLES.filter(isAboutHtml);
  const markup = examples.flatMap(({ ours }) => ours.match(/(?<=<)\w+/g));
  expect(examples).toHaveLength(64);
  expect(new Set(markup)).toEqual(
    new Set(['p', 'br', 'em', 'strong', 'pre', 'code', 'blockquote', 'ul', 'li']),
  );
});

const changedByRoundTrip = (htmlOf) =>
  OUTSIDE_HTML.filter((example) => {
    const html = htmlOf(example);
    return shapeOf(toHtml(toMarkdown(html, GENERAL), GENERAL).html) !== shapeOf(html);
  });

test('each rendered example is the same document after the way to Markdown and back', () => {
  expect(OUTSIDE_HTML).toHaveLength(588);
  expect(numbers(changedByRoundTrip(({ ours }) => ours))).toEqual([]);
});

test("so is the spec's own HTML, once sanitised, except for two links outside any paragraph, two empty lists and an image that gains an empty alt", () => {
  expect(numbers(changedByRoundTrip(({ html }) => sanitise(html.trim())))).toEqual([21, 31, 280, 284, 475]);
});
