import { all, childElements, create, rename } from '../dom.ts';
import type { ReadStep } from '../read/step.ts';

/** Markdown's table is a full grid of one-line cells. A table that only lays out a page is not one. */
export const simplifyTables: ReadStep = (root) => {
  for (const table of all(root, 'table')) {
    if (table.querySelector('table, pre') || all(table, 'td, th').length < 2) dissolveTable(table);
    else fillGrid(table);
  }
};

function dissolveTable(table: HTMLElement): void {
  const parts = all(table, 'thead, tbody, tfoot, tr, td, th').filter(
    (part) => part.closest('table') === table,
  );
  for (const part of [table, ...parts]) rename(part, 'div');
}

const WIDEST_SPAN = 20;

function fillGrid(table: HTMLElement): void {
  const spanOf = (cell: Element, name: string) => Math.min(Number(cell.getAttribute(name)) || 1, WIDEST_SPAN);
  const rows = all(table, 'tr');
  const rowsCovered: number[] = [];
  for (const row of rows) {
    let column = 0;
    for (const cell of childElements(row)) {
      for (; (rowsCovered[column] ?? 0) > 0; column++) cell.before(create('td'));
      for (let span = 0; span < spanOf(cell, 'colspan'); span++) {
        if (span > 0) cell.after(create('td'));
        rowsCovered[column++] = spanOf(cell, 'rowspan');
      }
    }
    rowsCovered.forEach((count, index) => {
      rowsCovered[index] = count - 1;
    });
  }
  const [header] = rows;
  for (let width = header?.childElementCount ?? 0; width < rowsCovered.length; width++)
    header?.append(create('td'));
}
