import {
  all,
  appendAll,
  childElements,
  childrenOf,
  create,
  HEADINGS,
  isBlank,
  isElement,
  isText,
  NBSP,
  replace,
} from '../dom.ts';
import { GAP, LINE, type ReadStep } from './step.ts';

const isLine = (node: Node | null | undefined): node is HTMLElement =>
  isElement(node) && node.hasAttribute(LINE);

/** Quill quotes line by line. */
export const joinQuotes: ReadStep = (root, { markup }) => {
  if (markup.layout !== 'lines') return;
  for (const quote of all(root, 'blockquote + blockquote')) {
    appendAll(quote.previousElementSibling ?? quote, childrenOf(quote));
    quote.remove();
  }
};

/** Joins neighbouring lines into a paragraph, and ends a paragraph at an empty line. */
export const formParagraphs: ReadStep = (root, { markup, keeper }) => {
  for (const leaf of all(root, `p, ${HEADINGS}, td, th`)) removeLastBreak(leaf);
  for (const line of all(root, `[${LINE}] + [${LINE}]`)) {
    const previous = line.previousElementSibling;
    if (!isLine(previous)) continue;
    appendAll(previous, [create('br'), ...childrenOf(line)]);
    line.remove();
  }
  for (const paragraph of all(root, ':not(li) > p')) {
    if (!paragraph.querySelector('br') && !isBlank(paragraph)) continue;
    const blocks = splitAtEmptyLines(paragraph);
    // Where blocks have margins, an empty line before the next block only parts the two.
    if (markup.layout === 'paragraphs' && blocks.length > 1 && blocks.at(-1)?.matches(':empty')) blocks.pop();
    replace(paragraph, blocks);
  }
  for (const container of [root, ...all(root, 'blockquote')]) {
    settleEmptyLines(
      container,
      !keeper ? 'drop' : markup.layout === 'lines' && container === root ? 'gap' : 'show',
    );
  }
};

/** A `br` at the end of a block starts no new line. */
function removeLastBreak(block: Element): void {
  let last: Node | null = block.lastChild;
  while (last && last.nodeName !== 'BR') {
    last = isText(last) && !/[^ \t\r\n]/.test(last.data) ? last.previousSibling : last.lastChild;
  }
  last?.parentNode?.removeChild(last);
}

/** Breaks inside formatting are left there, so that the formatting stays whole. */
function linesOf(paragraph: HTMLElement): HTMLElement[] {
  const lines = [paragraph.cloneNode() as HTMLElement];
  for (const child of childrenOf(paragraph)) {
    if (child.nodeName === 'BR') lines.push(paragraph.cloneNode() as HTMLElement);
    else lines.at(-1)?.append(child);
  }
  return lines;
}

/** The paragraphs, with an empty `p` for each empty line that does more than part two of them. */
function splitAtEmptyLines(paragraph: HTMLElement): HTMLElement[] {
  const blocks: HTMLElement[] = [];
  let current: HTMLElement | undefined;
  let hasText = false;
  for (const line of linesOf(paragraph)) {
    if (isBlank(line)) {
      blocks.push(create('p'));
      current = undefined;
    } else if (current) {
      appendAll(current, [create('br'), ...childrenOf(line)]);
    } else {
      if (hasText) blocks.pop();
      blocks.push(line);
      current = line;
      hasText = true;
    }
  }
  return blocks;
}

/** Empty lines at either end go. Others become blank lines of source where the site keeps those, or else `&nbsp;`. */
function settleEmptyLines(container: HTMLElement, how: 'drop' | 'gap' | 'show'): void {
  let empties: HTMLElement[] = [];
  let hasContent = false;
  for (const block of childElements(container)) {
    if (block.matches('p:empty')) {
      empties.push(block);
      continue;
    }
    if (hasContent && how === 'gap' && empties.length > 0) block.setAttribute(GAP, String(empties.length));
    if (hasContent && how === 'show') for (const empty of empties) empty.append(NBSP);
    empties = [];
    hasContent = true;
  }
  for (const empty of childElements(container)) if (empty.matches('p:empty')) empty.remove();
}
