import { all, appendAll, childrenOf, create, replace } from '../dom.ts';
import { type FlatItem, nest } from '../read/lists.ts';
import type { ReadStep } from '../read/step.ts';

const ITEM = 'p[style*="mso-list"]';

/** Word writes a list as paragraphs, each with its level in a style and its bullet or number as text. */
export const readWordLists: ReadStep = (root) => {
  const runs: HTMLElement[][] = [];
  for (const paragraph of all(root, ITEM)) {
    if (paragraph.previousElementSibling?.matches(ITEM)) runs.at(-1)?.push(paragraph);
    else runs.push([paragraph]);
  }
  for (const run of runs) {
    const lists = nest(run.map(readItem));
    for (const paragraph of run) replace(paragraph, paragraph === run[0] ? lists : []);
  }
};

function readItem(paragraph: HTMLElement): FlatItem {
  const marker = paragraph.querySelector('[style*="mso-list"]');
  const isNumbered = /^\s*\(?\w{1,5}(\.\d+)*[.)]/.test(marker?.textContent ?? '');
  marker?.remove();
  return {
    item: appendAll(create('li'), childrenOf(paragraph)),
    depth: Number(/level(\d+)/.exec(paragraph.getAttribute('style') ?? '')?.[1] ?? 1),
    tag: isNumbered ? 'ol' : 'ul',
  };
}
