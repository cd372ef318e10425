import { all, NBSP } from '../dom.ts';
import type { SiteMarkup } from '../site-markup.ts';
import { fitBreaks, fitHeadings, fitQuotes, fitRules } from './blocks.ts';
import { fitCode } from './code.ts';
import { restoreKept } from './kept.ts';
import { fitLists, wrapItemText } from './lists.ts';
import { fitLinks, fitMarks } from './marks.ts';
import type { FitStep } from './step.ts';
import { fitTables } from './tables.ts';

/** A paragraph that shows as an empty line. */
export const blankLine = (markup: SiteMarkup) => `<p>${markup.tags.has('br') ? '<br>' : '&nbsp;'}</p>`;

const fillEmptyLines: FitStep = (root) => {
  for (const line of all(root, 'p:empty')) line.append(NBSP);
};

/** In order: a step may produce what a later one degrades further. */
export const FIT_STEPS: FitStep[] = [
  fitHeadings,
  fitTables,
  fitRules,
  fitLinks,
  fitMarks,
  fitCode,
  wrapItemText,
  fitBreaks,
  fitLists,
  fitQuotes,
  restoreKept,
  fillEmptyLines,
];
