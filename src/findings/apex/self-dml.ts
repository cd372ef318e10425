import { describeEffect, type Effect, isAction, isBlindSpot } from '../../apex/engine/steps.ts';
import { inWords, operationOf } from '../../apex/program/hook-names.ts';
import { brakesIn, DML_OPERATIONS } from '../../apex/report/facts.ts';
import {
  holderOf,
  inSameRun,
  isInSave,
  locate,
  type Occurrence,
  ofKind,
} from '../../apex/report/occurrences.ts';
import type { Finding } from '../../documents/finding.ts';
import type { Operation } from '../../documents/item.ts';
import { distinct } from '../../helpers/distinct.ts';
import { ANY_NAMESPACE, sameObject } from '../../org/names.ts';
import type { RaisedFinding } from '../raised.ts';
import { allOccurrences, type Rule } from './rule.ts';

/** DML on the object itself, in an after event and in the same transaction. */
export const savesOfItself = (occurrences: Occurrence[], object: string) =>
  ofKind(occurrences, 'dml').filter(
    (save) =>
      save.event.startsWith('after') &&
      isInSave(save) &&
      sameObject(save.step.object ?? '', object, ANY_NAMESPACE),
  );

/** Whether the triggers do anything for an operation. */
const runsCode = (occurrences: Occurrence[], operation: Operation) =>
  occurrences.some(
    ({ event, step, idle }) =>
      operationOf(event) === operation &&
      !idle &&
      (isAction(step) || isBlindSpot(step) || step.kind === 'record-write' || step.kind === 'query'),
  );

const operationsOf = ({ step }: Occurrence<Effect>) => DML_OPERATIONS[step.text] ?? ['update'];

/** Whether the update that it starts can come back to it, with no guard, bypass or test for a change on the way. */
function canRecurse(save: Occurrence<Effect>, saves: Occurrence<Effect>[], stops: Occurrence[]): boolean {
  const comesBack = (again: Occurrence<Effect>) =>
    again.step.at === save.step.at &&
    again.event === 'afterUpdate' &&
    !stops.some((stop) => inSameRun(stop, again));
  return operationsOf(save).includes('update') && saves.some(comesBack);
}

/** After insert, a record can only be linked to what its own id was needed to create. */
function linksToNewRecords(save: Occurrence<Effect>, all: Occurrence[]): boolean {
  const isAbove = ({ callers }: Occurrence) =>
    callers.length > 0 && callers.every((caller, depth) => save.callers[depth] === caller);
  const earlier = ofKind(all.slice(0, all.indexOf(save)), 'dml').filter(
    (each) => inSameRun(each, save) && isInSave(each),
  );
  return save.event === 'afterInsert' && earlier.some((each) => each.step.text === 'insert' && isAbove(each));
}

function weigh(
  save: Occurrence<Effect>,
  isRecursive: boolean,
  isLink: boolean,
): Pick<Finding, 'severity' | 'advice'> {
  const rerun = "That runs the object's triggers, flows and rules again";
  if (save.step.isAgain && save.step.text !== 'delete') {
    return isLink
      ? {
          severity: 'note',
          advice: `${rerun}, for the same records. It follows an insert, whose ids a before event would not have.`,
        }
      : {
          severity: 'warning',
          advice: `${rerun}, for the same records. Set a record's own fields in a before event.`,
        };
  }
  return isRecursive
    ? {
        severity: 'warning',
        advice: `${rerun}, and can come back to this statement. Write other records only when a value has changed.`,
      }
    : { severity: 'note', advice: `${rerun}, for other records. Check that the chain ends.` };
}

export const selfDml: Rule = (traced) => {
  const occurrences = allOccurrences(traced);
  const saves = savesOfItself(occurrences, traced.object).filter(({ step }) => !step.onTriggerRecords);
  if (saves.length === 0) return [];
  const stops = brakesIn(occurrences);
  // A framework that sends what handlers registered is not the cause.
  const own = saves.filter(({ callers }) => !callers.at(-1)?.plumbing);
  const findings = (own.length > 0 ? own : saves).map((save): RaisedFinding => {
    const operations = operationsOf(save);
    const advice = 'No trigger, flow or rule does anything on that save today, so nothing runs again.';
    return {
      rule: 'self-dml',
      message: `${holderOf(save)} runs "${describeEffect(save.step)}" in the ${inWords(save.event)} event of ${traced.object}.`,
      ...weigh(save, canRecurse(save, saves, stops), linksToNewRecords(save, occurrences)),
      ...locate(save),
      ...(!operations.some((each) => runsCode(occurrences, each)) && {
        unlessAutomated: { operations, advice },
      }),
    };
  });
  // The gravest of each class.
  const rank = ({ severity, unlessAutomated }: RaisedFinding) =>
    severity === 'note' ? 2 : Number(unlessAutomated !== undefined);
  return distinct(
    findings.toSorted((one, other) => rank(one) - rank(other)),
    ({ path }) => path.at(-1)?.source?.name,
  );
};
