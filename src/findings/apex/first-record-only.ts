import { holderOf, inSameRun, locate, ofKind } from '../../apex/report/occurrences.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type Rule } from './rule.ts';

export const firstRecordOnly: Rule = (traced) => {
  const occurrences = allOccurrences(traced);
  const counts = ofKind(occurrences, 'count-test');
  const used = ofKind(occurrences, 'first-record').filter(
    ({ step, callers }) => step.watched.isUsed && !callers.at(-1)?.plumbing,
  );
  return distinct(used, (first) => holderOf(first)).map((first) => {
    const isMeant = counts.some((count) => inSameRun(count, first));
    return {
      rule: 'first-record-only',
      severity: isMeant ? 'note' : 'warning',
      message: `${holderOf(first)} works with only the first of the trigger's records.`,
      advice: isMeant
        ? 'The code tests how many records there are. Check that a save of several is meant to go without this.'
        : 'A trigger gets up to 200 records at once, and the others are skipped or treated like the first. Loop over all of them.',
      ...locate(first),
    };
  });
};
