import { all, childrenOf, create, parse } from '../markdown/dom.ts';

/** Rewrites HTML in Quill 2's own markup for lists, code blocks and tables, which it adopts without its clipboard. */
export function toQuill2Markup(html: string): Node[] {
  const root = parse(html || '<p><br></p>');
  for (const item of all(root, 'li:not([data-list])')) {
    item.dataset.list = item.parentElement?.localName === 'ol' ? 'ordered' : 'bullet';
  }
  for (const list of all(root, 'ul')) list.replaceWith(create('ol', ...childrenOf(list)));
  for (const pre of all(root, 'pre:not([data-code])')) pre.replaceWith(codeBlock(pre.textContent ?? ''));
  for (const table of all(root, 'table'))
    table.replaceChildren(create('tbody', ...all(table, 'tr').map(tableRow)));
  return childrenOf(root).filter((node) => node.nodeType === Node.ELEMENT_NODE || node.textContent?.trim());
}

function codeBlock(code: string): HTMLElement {
  const lines = code.replace(/\n$/, '').split('\n');
  const block = create('div', ...lines.map((line) => create('div', line || create('br'))));
  block.className = 'ql-code-block-container';
  for (const line of block.children) line.className = 'ql-code-block';
  return block;
}

function tableRow(row: HTMLElement, index: number): HTMLElement {
  const cells = all(row, 'th, td').map((cell) => create('td', ...childrenOf(cell)));
  for (const cell of cells) cell.dataset.row = `row-${index}`;
  return create('tr', ...cells);
}
