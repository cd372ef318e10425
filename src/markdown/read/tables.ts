import { all, appendAll, childElements, create, setStyles, stylesOf, unwrap } from '../dom.ts';
import { ALIGNMENTS, type ReadStep } from './step.ts';

/** Leaves a table whose first row is its header, with a column's alignment taken off its cells. */
export const readTables: ReadStep = (root, { markup, keeper }) => {
  for (const table of all(root, 'table')) {
    const rows = all(table, 'tr').map(childElements);
    const [first = []] = rows;
    const alignments = first.map((_, column) => takeAlignment(rows.flatMap((row) => row[column] ?? [])));
    const isBold = first.every(
      (cell) => cell.querySelector(':scope > strong:only-child')?.textContent === cell.textContent,
    );
    // Quill has no header cells, and a pasted table reads best with its first row as the header.
    const isImplied = !keeper || (isBold && markup.layout === 'lines');
    if (isImplied && isBold) for (const cell of first) all(cell, ':scope > strong').forEach(unwrap);
    if (!isImplied && first[0]?.localName === 'td') {
      first[0].parentElement?.before(
        appendAll(
          create('tr'),
          first.map(() => create('th')),
        ),
      );
    }
    table.querySelector('tr')?.setAttribute(ALIGNMENTS, alignments.join());
  }
};

function takeAlignment(cells: HTMLElement[]): string {
  const [alignment = '', ...others] = cells.map(
    (cell) => stylesOf(cell).get('text-align') ?? cell.getAttribute('align') ?? '',
  );
  if (!/^(left|center|right)$/.test(alignment) || others.some((other) => other !== alignment)) return '';
  for (const cell of cells) {
    const styles = stylesOf(cell);
    styles.delete('text-align');
    setStyles(cell, styles);
    cell.removeAttribute('align');
  }
  return alignment;
}
