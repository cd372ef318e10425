import { holderOf, locate, ofKind, placeOf } from '../../apex/report/occurrences.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type Rule } from './rule.ts';

export const haltingAssert: Rule = (traced) =>
  distinct(ofKind(allOccurrences(traced), 'failed-assert'), ({ step }) => placeOf(step.at)).map(
    (occurrence) => ({
      rule: 'halting-assert',
      severity: 'warning',
      message: `${holderOf(occurrence)} can reach an assertion that always fails.`,
      advice:
        'A failed assertion cannot be caught, and ends the transaction for every record in it. Use addError, or throw an exception.',
      ...locate(occurrence),
    }),
  );
