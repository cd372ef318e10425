import { CHATTER_SNIPPET_CLASS, CKEDITOR_CODE_CLASS } from '../../shared/salesforce-selectors.ts';
import { all, childElements, childrenOf, create, isBlock, isElement, isText, NBSP } from '../dom.ts';
import { opening } from '../placeholders.ts';
import type { ReadOptions, ReadStep } from './step.ts';

/** Quill 2's container, Lexical's `code`, and everybody else's `pre`. */
const CODE_BLOCKS = `.ql-code-block-container, pre, code[data-gutter], code[data-highlight-language],
  :scope > code[spellcheck]`;
const FORMATTING = 'b, strong, i, em, u, s, strike, a, img, font, [style*="color"]';

/** Turns each kind of code block into a `pre[data-language]` that holds exactly the code. */
export const readCodeBlocks: ReadStep = (root, reading) => {
  for (const block of all(root, CODE_BLOCKS)) {
    if (!root.contains(block)) continue;
    if (reading.keeper && !fitsInFence(block, reading)) {
      block.replaceWith(create('p', opening(reading.keeper.keepWhole(block))));
    } else {
      const pre = create('pre', codeOf(block));
      pre.dataset.language = languageOf(block);
      block.replaceWith(pre);
    }
  }
};

function fitsInFence(block: HTMLElement, { markup }: ReadOptions): boolean {
  if (block.classList.contains(CHATTER_SNIPPET_CLASS)) return markup.codeBlock === 'snippet';
  return !block.querySelector(FORMATTING);
}

function codeOf(block: HTMLElement): string {
  if (block.matches(`.${CHATTER_SNIPPET_CLASS}[data-code]`)) return block.dataset.code ?? '';
  if (block.matches('.ql-code-block-container')) {
    return all(block, '.ql-code-block')
      .map((line) => line.textContent)
      .join('\n');
  }
  const code = linesOf(block);
  // A last newline is not shown. The forum alone stores its code without one.
  return block.classList.contains(CKEDITOR_CODE_CLASS) ? code : code.replace(/\n$/, '');
}

function linesOf(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node)) return '';
  if (node.localName === 'br') return '\n';
  const parts = childrenOf(node).map((child) => {
    const text = linesOf(child);
    return isBlock(child) && !text.endsWith('\n') ? `${text}\n` : text;
  });
  return parts.join('');
}

function languageOf(block: HTMLElement): string {
  for (const element of [block, childElements(block)[0], block.parentElement]) {
    const named = /(?:^|\s)(?:language|lang|highlight-source)-(\S+)/.exec(element?.className ?? '')?.[1];
    const language =
      element?.dataset.language ?? element?.dataset.highlightLanguage ?? element?.dataset.params ?? named;
    if (language && language !== 'plain') return language;
  }
  return '';
}

/** Editors that show every space store runs of them, which HTML would collapse, and turn lone ones into no-break spaces. */
export const readSpaces: ReadStep = (root, { markup }) => {
  if (markup.layout !== 'lines') return;
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let text = walker.nextNode(); isText(text); text = walker.nextNode()) {
    if (text.data.includes('\n') || text.parentElement?.closest('pre, code')) continue;
    const startsLine = !text.previousSibling && isBlock(text.parentNode);
    text.data = text.data.replaceAll('\t', '    ').replace(/[ \u00a0]+/g, (spaces, at) => {
      if (startsLine && at === 0) return NBSP.repeat(spaces.length);
      return `${NBSP.repeat(spaces.length - 1)} `;
    });
  }
};
