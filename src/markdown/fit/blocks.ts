import { all, create, HEADINGS, rename, replace, splitAtBreaks, unwrap, wrapContent } from '../dom.ts';
import type { FitStep } from './step.ts';

export const fitHeadings: FitStep = (root, { markup, report }) => {
  for (const heading of all(root, HEADINGS)) {
    if (markup.tags.has(heading.localName)) continue;
    wrapContent(rename(heading, 'p'), create('strong'));
    report('Headings become bold text.');
  }
};

export const fitRules: FitStep = (root, { markup, report }) => {
  for (const rule of markup.tags.has('hr') ? [] : all(root, 'hr')) {
    rule.replaceWith(create('p', '―'.repeat(10)));
    report('Horizontal rules become a line of dashes.');
  }
};

export const fitBreaks: FitStep = (root, { markup }) => {
  if (markup.tags.has('br') && markup.layout === 'paragraphs') return;
  for (const block of all(root, `p, ${HEADINGS}`)) {
    if (block.querySelector('br')) replace(block, splitAtBreaks(block));
  }
};

export const fitQuotes: FitStep = (root, { markup, report }) => {
  const hasQuotes = markup.tags.has('blockquote');
  if (hasQuotes && markup.layout === 'paragraphs') return;
  for (const quote of all(root, 'blockquote').reverse()) {
    // Quill's quote is a kind of line, so it can hold no other block.
    const isFlattened = hasQuotes && quote.querySelector(':scope > :not(p)');
    for (const line of all(quote, ':scope > p')) {
      if (hasQuotes) rename(line, 'blockquote');
      else line.prepend('> ');
    }
    unwrap(quote);
    if (!hasQuotes) report('Quotes become lines that start with “>”.');
    else if (isFlattened) report('Lists, code and quotes inside a quote are moved out of it.');
  }
};
