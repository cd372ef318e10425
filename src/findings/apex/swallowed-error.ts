import { describeEffect, type Effect, isAction } from '../../apex/engine/steps.ts';
import { holderOf, locate, type Occurrence, ofKind, placeOf } from '../../apex/report/occurrences.ts';
import type { Finding } from '../../documents/finding.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type Rule } from './rule.ts';

/** The exception that a failing step throws, if it throws one. */
function exceptionOf({ kind, text, job, result, deferred }: Effect): string | undefined {
  if (kind === 'dml') return result || deferred || text === 'publish' ? undefined : 'dmlexception';
  return kind === 'callout' ? 'calloutexception' : job === 'email' ? 'emailexception' : undefined;
}

function swallowing({ step, catches }: Occurrence<Effect>) {
  const thrown = exceptionOf(step);
  const handler = catches.find(({ type }) => type === thrown || type === 'exception');
  return thrown && handler?.swallows ? handler : undefined;
}

const isLogOrShare = (object: string) =>
  /share$/i.test(object) ||
  object.split(/_|(?<=[a-z])(?=[A-Z])/).some((word) => /^(logs?|errors?|exceptions?)$/i.test(word));

/** Recording another error, and sharing what may be shared already, are often allowed to fail. */
const severityOf = ({ isHandling, step }: Occurrence<Effect>): Finding['severity'] =>
  isHandling || isLogOrShare(step.object ?? '') ? 'note' : 'warning';

export const swallowedError: Rule = (traced) => {
  const actions = allOccurrences(traced)
    .filter((occurrence): occurrence is Occurrence<Effect> => isAction(occurrence.step) && !occurrence.idle)
    .toSorted((one, other) => severityOf(other).localeCompare(severityOf(one)));
  const caught = actions.flatMap((action) => {
    const handler = swallowing(action);
    return handler ? [{ action, handler }] : [];
  });
  const partial = ofKind(actions, 'dml').filter(({ step }) => step.result);
  const heeded = new Set(partial.flatMap(({ step }) => (step.result?.isUsed ? [placeOf(step.at)] : [])));
  return [
    ...distinct(caught, ({ handler }) => placeOf(handler.at)).map(({ action, handler }) => ({
      rule: 'swallowed-error',
      severity: severityOf(action),
      message: `${holderOf(action, handler.depth)} catches a failure of "${describeEffect(action.step)}" at line ${handler.at.line}, and tells nobody.`,
      advice:
        'The work is left undone and the rest is committed. A debug log is rarely on. Use addError, throw, or store the error.',
      ...locate(action),
    })),
    ...distinct(
      partial.filter(({ step }) => !heeded.has(placeOf(step.at))),
      ({ step }) => placeOf(step.at),
    ).map((action) => ({
      rule: 'swallowed-error',
      severity: severityOf(action),
      message: `${holderOf(action)} lets "${describeEffect(action.step)}" fail for some records, and does nothing about those.`,
      advice:
        'With allOrNone off, a failure shows only in the result. Check each result, and use addError or store the error.',
      ...locate(action),
    })),
  ];
};
