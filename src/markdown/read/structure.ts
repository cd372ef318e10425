import {
  all,
  childElements,
  create,
  HEADINGS,
  isBlank,
  isBlock,
  rename,
  setStyles,
  stylesOf,
  unwrap,
  wrapInlineRuns,
} from '../dom.ts';
import { opening } from '../placeholders.ts';
import { ALIGNMENTS, LINE, type ReadStep } from './step.ts';

const LEAVES = `p, ${HEADINGS}, td, th`;
const SAYABLE = `${LEAVES}, pre, hr, blockquote, ul, ol, li, table, thead, tbody, tfoot, tr`;
/** Marks a `p` that was a `div`, as which CKEditor writes an aligned line. */
const WAS_DIV = 'data-div';

function createLine(): HTMLElement {
  const line = create('p');
  line.setAttribute(LINE, '');
  return line;
}

/** Leaves only the blocks that Markdown has, with all text in a paragraph, heading or cell. */
export const flattenStructure: ReadStep = (root, { markup }) => {
  for (const element of all(root, '*').reverse()) {
    if (element.matches(LEAVES)) flattenLeaf(element);
    else if (element.matches('li, blockquote')) wrapInlineRuns(element, createLine);
    else if (!isBlock(element)) pushInside(element);
    else if (!element.matches(SAYABLE)) dissolve(element);
  }
  wrapInlineRuns(root, createLine);
  if (markup.layout !== 'lines') return;
  for (const paragraph of all(root, ':scope > p')) paragraph.setAttribute(LINE, '');
};

/** Blocks inside a heading or a cell become its lines. */
function flattenLeaf(leaf: HTMLElement): void {
  for (const block of all(leaf, SAYABLE)) {
    if (block.previousElementSibling || block.previousSibling?.textContent?.trim())
      block.before(create('br'));
    if (block.matches('p:only-child')) inherit(leaf, block);
    unwrap(block);
  }
}

/** `<b><p>text</p></b>` becomes `<p><b>text</b></p>`. */
function pushInside(inline: HTMLElement): void {
  if (!childElements(inline).some(isBlock)) return;
  const copy = () => inline.cloneNode() as HTMLElement;
  wrapInlineRuns(inline, createLine);
  for (const leaf of all(inline, LEAVES)) wrapInlineRuns(leaf, copy);
  unwrap(inline);
}

/** A `div` or the like hands its attributes to the blocks in it. */
function dissolve(container: HTMLElement): void {
  wrapInlineRuns(container, createLine);
  if (container.localName === 'center') container.setAttribute('align', 'center');
  for (const block of childElements(container)) {
    if (container.hasAttributes() && block.hasAttribute(LINE)) block.setAttribute(WAS_DIV, '');
    if (block.localName !== 'pre') inherit(block, container);
  }
  unwrap(container);
}

function inherit(heir: HTMLElement, from: HTMLElement): void {
  if (from.hasAttribute('style')) setStyles(heir, new Map([...stylesOf(from), ...stylesOf(heir)]));
  for (const name of ['class', 'align', 'dir', 'lang']) {
    const value = from.getAttribute(name);
    if (value && !heir.hasAttribute(name)) heir.setAttribute(name, value);
  }
}

/** Puts a placeholder at the start of each block that has attributes, such as an alignment. */
export const keepBlockAttributes: ReadStep = (root, { keeper }) => {
  if (!keeper) return;
  for (const block of all(root, `${LEAVES}, blockquote, ul, ol, li, table, tr`).reverse()) {
    if (!block.hasAttributes()) continue;
    const copy = block.cloneNode() as HTMLElement;
    const shell = block.hasAttribute(WAS_DIV) ? rename(copy, 'div') : copy;
    for (const name of [LINE, ALIGNMENTS, WAS_DIV, 'start']) shell.removeAttribute(name);
    const first =
      shell.hasAttributes() &&
      [block, ...all(block, LEAVES)].find((leaf) => leaf.matches(LEAVES) && !isBlank(leaf));
    if (!first) continue;
    first.prepend(opening(keeper.keepShell(shell)));
    if (block.hasAttribute(WAS_DIV)) block.removeAttribute(LINE);
  }
};
