import type { Finding } from '../documents/finding.ts';
import type { WholeOrg } from '../documents/whole-org.ts';
import { listed } from '../helpers/listed.ts';
import {
  COLUMNS,
  cellText,
  isNumeric,
  LEGEND,
  noOrgFindingsText,
  orgGaps,
  remarksOn,
  totalsText,
} from '../whole-org/columns.ts';
import { findingLines, section, setAsideLines, spacedOut } from './report.ts';
import { line, prose, render, styled, type Terminal, type TerminalLine } from './terminal.ts';

/** The table comes last, where the terminal stops, since an org's findings may fill many screens. */
export function orgReport(org: WholeOrg, terminal: Terminal): string {
  const findings =
    org.findings.length > 0
      ? spacedOut(org.findings.map(withObjects))
      : [prose('  ', noOrgFindingsText(org))];
  return render(
    [
      line('', styled('bold', 'What runs when records are saved')),
      ...section('Findings', findings),
      ...section(
        'Not read',
        orgGaps(org).map((gap) => prose('  ', styled('yellow', gap))),
      ),
      ...section(
        'Objects',
        org.objects.length > 0 ? [...table(org), line(''), prose('  ', styled('dim', LEGEND))] : [],
      ),
      line(''),
      prose('  ', styled('bold', totalsText(org))),
      ...setAsideLines(org),
    ],
    terminal,
  );
}

const withObjects = (finding: Finding): TerminalLine[] => [
  ...findingLines(finding),
  prose('    ', styled('dim', `on ${listed(finding.objects ?? [])}`)),
];

function table({ objects }: WholeOrg): TerminalLine[] {
  const numbers = COLUMNS.filter(isNumeric);
  const words = COLUMNS.filter((column) => !isNumeric(column));
  const width = Math.max('Object'.length, ...objects.map(({ object }) => object.length));
  const titles = ['Object'.padEnd(width), ...[...numbers, ...words].map(({ title }) => title)];
  const rows = objects.map((row) => {
    const cells = numbers.map((column) => {
      const text = cellText(column, row);
      const padded = `  ${text.padStart(column.title.length)}`;
      if (text === '0') return styled('dim', padded);
      return column.title === 'Warnings' ? styled('yellow', padded) : padded;
    });
    const remarks = remarksOn(row).map((remark) => `(${remark})`);
    const rest = [...words.map((column) => cellText(column, row)), ...remarks].filter(Boolean).join(' ');
    return line('  ', row.object.padEnd(width), ...cells, `  ${rest}`);
  });
  return [line('  ', styled('bold', titles.join('  '))), ...rows];
}
