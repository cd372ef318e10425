// Bundled into a page by typing.bench.ts, to time conversion in the browser that it runs in.
import { FORUM } from '../../src/markdown/site-markup.ts';
import { toHtml } from '../../src/markdown/to-html.ts';
import { toMarkdown } from '../../src/markdown/to-markdown.ts';

// A new `kept` each time leaves no block cached.
globalThis.thereAndBack = (source) => toMarkdown(toHtml({ source, kept: {} }, FORUM).html, FORUM);
