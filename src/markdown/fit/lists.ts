import {
  all,
  appendAll,
  childElements,
  childrenOf,
  create,
  isList,
  NBSP,
  replace,
  wrapInlineRuns,
} from '../dom.ts';
import type { FitStep, Fitting } from './step.ts';

const DEEPEST_INDENT = 8;

/** Gives an item's own text a `p`, so that it can be split into lines like any other. */
export const wrapItemText: FitStep = (root, { markup }) => {
  for (const item of all(root, 'li')) {
    const mustSplit = !markup.tags.has('br') && item.querySelector('br');
    if (mustSplit || !nests(markup)) wrapInlineRuns(item, () => create('p'));
  }
};

const nests = ({ layout, tags }: Fitting['markup']) => layout === 'paragraphs' && tags.has('li');

/** In Quill an item is one line, and a nested item is its sibling with an indent. */
export const fitLists: FitStep = (root, fitting) => {
  if (nests(fitting.markup)) return;
  for (const list of all(root, 'ul, ol').filter((list) => !list.parentElement?.closest('li'))) {
    const blocks: HTMLElement[] = [];
    flatten(list, 0, blocks, fitting);
    replace(list, blocks);
  }
};

function flatten(list: HTMLElement, depth: number, blocks: HTMLElement[], fitting: Fitting): void {
  const start = Number(list.getAttribute('start') ?? 1);
  const numbered = list.localName === 'ol';
  // Quill numbers from 1, and again after anything that interrupts the list.
  const asText = !fitting.markup.tags.has('li') || (numbered && (start !== 1 || isInterrupted(list)));
  if (asText) fitting.report('A list that the site cannot number or nest is written as text.');

  childElements(list).forEach((item, index) => {
    const rest = childElements(item);
    const line = (rest[0]?.localName === 'p' && rest.shift()) || create('p');
    if (asText) {
      line.prepend(NBSP.repeat(4 * depth), numbered ? `${start + index}. ` : '• ');
      blocks.push(line);
    } else {
      addItem(line, list.localName, depth, blocks);
    }
    for (const block of rest) {
      if (isList(block)) flatten(block, depth + 1, blocks, fitting);
      else blocks.push(block);
      if (block.localName === 'p') block.prepend(NBSP.repeat(4 * (depth + 1)));
      if (!isList(block))
        fitting.report('Further lines and blocks of a list item follow it, outside the list.');
    }
  });
}

function isInterrupted(list: HTMLElement): boolean {
  const beforeLast = childElements(list).slice(0, -1);
  return beforeLast.some((item) =>
    [item, ...all(item, 'li')].some((inner) =>
      childElements(inner).some((block, index) => !isList(block) && (index > 0 || block.localName !== 'p')),
    ),
  );
}

function addItem(line: HTMLElement, listTag: string, depth: number, blocks: HTMLElement[]): void {
  if (blocks.at(-1)?.localName !== listTag) blocks.push(create(listTag));
  const item = appendAll(create('li'), childrenOf(line));
  if (depth > 0) item.className = `ql-indent-${Math.min(depth, DEEPEST_INDENT)}`;
  blocks.at(-1)?.append(item);
}
