import { locate, ofKind } from '../../apex/report/occurrences.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type Rule } from './rule.ts';

export const missingHandler: Rule = (traced) =>
  distinct(ofKind(allOccurrences(traced), 'bad-handler'), ({ step }) => step.text).map((occurrence) => ({
    rule: 'missing-handler',
    severity: occurrence.step.certain ? 'warning' : 'note',
    message: `${occurrence.step.text}.`,
    advice: occurrence.step.certain
      ? 'The framework either fails the save or silently skips the handler. Correct the row, or switch it off.'
      : 'Unless the org has it, the framework either fails the save or silently skips the handler. Retrieve it, or correct the row.',
    ...locate(occurrence),
  }));
