import { all, childrenOf, create, rename, replace } from '../dom.ts';
import type { FitStep } from './step.ts';

/** A mark, the tags that can say it in order of preference, and how to write it where none can. */
const MARKS = [
  { tag: 'kbd', tags: ['kbd', 'code'], around: ['[', ']'], change: 'Keys are written in brackets.' },
  { tag: 'strong', tags: ['strong', 'b'], around: ['*', '*'], change: 'Bold is written as *text*.' },
  { tag: 'em', tags: ['em', 'i'], around: ['_', '_'], change: 'Italics are written as _text_.' },
  { tag: 'u', tags: ['u'], around: ['_', '_'], change: 'Underlining is written as _text_.' },
  { tag: 's', tags: ['strike', 's'], around: ['~~', '~~'], change: 'Strikethrough is written as ~~text~~.' },
  { tag: 'sub', tags: ['sub'], around: ['_(', ')'], change: 'Subscripts are written as _(text).' },
  { tag: 'sup', tags: ['sup'], around: ['^(', ')'], change: 'Superscripts are written as ^(text).' },
  { tag: 'code', tags: ['code'], around: ['`', '`'], change: 'Inline code is written in backticks.' },
] as const;

export const fitMarks: FitStep = (root, { markup, report }) => {
  for (const { tag, tags, around, change } of MARKS) {
    const own = tags.find((candidate) => markup.tags.has(candidate));
    if (own === tag) continue;
    for (const mark of all(root, tag)) {
      if (own) rename(mark, own);
      else replace(mark, [around[0], ...childrenOf(mark), around[1]]);
      if (!own) report(change);
      else if (tag === 'kbd') report('Keys become inline code.');
    }
  }
};

export const fitLinks: FitStep = (root, { markup, report }) => {
  for (const image of markup.tags.has('img') ? [] : all(root, 'img')) {
    const address = image.getAttribute('src') ?? '';
    const link = create('a', image.getAttribute('alt') || address);
    link.setAttribute('href', address);
    image.replaceWith(link);
    report('Images become links.');
  }
  for (const link of markup.tags.has('a') ? [] : all(root, 'a')) {
    const address = link.getAttribute('href') ?? '';
    replace(link, [...childrenOf(link), address.endsWith(link.textContent) ? '' : ` (${address})`]);
    report('Links are written out.');
  }
};
