import { all, appendAll, childElements, childrenOf, create, rename, replace, wrapContent } from '../dom.ts';
import type { FitStep } from './step.ts';

export const fitTables: FitStep = (root, { markup, report }) => {
  for (const table of all(root, 'table')) {
    // Markdown requires a header row, so an empty one stands for none.
    const head = table.querySelector('thead');
    if (table.querySelector('td') && !head?.querySelector('th:not(:empty)')) head?.remove();

    if (!markup.tags.has('table')) {
      replace(table, plainRows(table).map(asLine));
      report('Tables become one line for each row.');
    } else if (markup.layout === 'lines') {
      table.replaceChildren(appendAll(create('tbody'), plainRows(table)));
    } else {
      for (const cell of all(table, '[align]')) {
        // CKEditor's filter keeps a cell's style, but not its `align`.
        cell.setAttribute('style', `text-align: ${cell.getAttribute('align')};`);
        cell.removeAttribute('align');
      }
    }
  }
};

/** The rows, with header cells made ordinary cells in bold. */
function plainRows(table: HTMLElement): HTMLElement[] {
  for (const header of all(table, 'th')) wrapContent(rename(header, 'td'), create('strong'));
  return all(table, 'tr');
}

function asLine(row: HTMLElement): HTMLElement {
  return appendAll(
    create('p'),
    childElements(row)
      .flatMap((cell) => [' | ', ...childrenOf(cell)])
      .slice(1),
  );
}
