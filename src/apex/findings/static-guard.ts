import { type Guard, guardsIn } from './guards.ts';
import { pathOf } from './occurrences.ts';
import { allOccurrences, type Rule } from './rule.ts';

function explain({ name, isFlag, isReset }: Guard) {
  if (isReset) {
    return {
      message: `${name} is set and later put back. While it is set, nested saves skip the code behind it.`,
      advice:
        'If an exception is caught in between, it stays set for the rest of the transaction. Put it back in a finally block.',
    };
  }
  return isFlag
    ? {
        message: `${name} is a static flag that is tested and then set, so the code behind it runs once in a transaction.`,
        advice:
          'Records past the first 200, and every later save in the transaction, are skipped. Compare old and new values instead.',
      }
    : {
        message: `${name} is a static set of ids that is tested and then filled, so each record is handled once in a transaction.`,
        advice:
          'A later save of the record, or the retry after a partial failure, is skipped. Compare old and new values instead.',
      };
}

export const staticGuard: Rule = (facts) =>
  guardsIn(allOccurrences(facts)).map((guard) => ({
    rule: 'static-guard',
    severity: guard.isReset ? 'note' : 'warning',
    ...explain(guard),
    path: guard.tests.slice(0, 1).flatMap(pathOf),
  }));
