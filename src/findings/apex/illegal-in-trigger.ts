import { describeEffect } from '../../apex/engine/steps.ts';
import { inWords } from '../../apex/program/hook-names.ts';
import { holderOf, isInSave, locate, type Occurrence } from '../../apex/report/occurrences.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type Rule } from './rule.ts';

/** What a step does that is sure to throw, and what to do instead. */
function fault({ step, event }: Occurrence): [what: string, advice: string] | undefined {
  if (step.kind === 'callout') {
    return [
      'makes a callout',
      'Salesforce refuses a callout from a trigger. Make it from a queueable job, or from a future method with callout=true.',
    ];
  }
  if (step.kind === 'null-context')
    return [
      `uses ${step.variable}`,
      `It is null in that event, so the save fails${step.isSure ? '' : ' if the conditions before it hold'}. Test the event first.`,
    ];
  if (step.kind === 'dml' && step.onTriggerRecords) {
    return [
      `runs "${describeEffect(step)}" on the trigger's own records`,
      'Salesforce refuses DML on Trigger.new and Trigger.old. Set their fields in a before event, where no DML is needed.',
    ];
  }
  if (step.kind !== 'record-write' || !step.record) return undefined;
  if (step.record === 'old')
    return [
      'sets a field of a record in Trigger.old',
      'Those records are read-only, so the save fails. Set the field on a copy.',
    ];
  return event.startsWith('after')
    ? [
        'sets a field of a record in Trigger.new',
        'The records are read-only after the save, so it fails. Set the field in a before event.',
      ]
    : undefined;
}

export const illegalInTrigger: Rule = (traced) => {
  const faults = allOccurrences(traced).flatMap((occurrence) => {
    const found = isInSave(occurrence) && fault(occurrence);
    return found ? [{ occurrence, what: found[0], advice: found[1] }] : [];
  });
  return distinct(faults, ({ occurrence, what }) => `${holderOf(occurrence)} ${what}`).map(
    ({ occurrence, what, advice }) => ({
      rule: 'illegal-in-trigger',
      severity: occurrence.step.kind === 'null-context' && !occurrence.step.isSure ? 'note' : 'warning',
      message: `${holderOf(occurrence)} ${what} in the ${inWords(occurrence.event)} event.`,
      advice,
      ...locate(occurrence),
    }),
  );
};
