import { describeEffect, isAction, isBlindSpot, isEffect, type Step } from '../../apex/engine/steps.ts';
import { guardsIn } from '../../apex/report/guards.ts';
import { holderOf, inSameRun, isInSave, locate, type Occurrence } from '../../apex/report/occurrences.ts';
import { listed } from '../../helpers/listed.ts';
import { allOccurrences, declaring, type Rule, triggerStop } from './rule.ts';

/** What a step does that comes out differently when it is done twice. Updating to the same values does not. */
function repeatedWork(step: Step): string | undefined {
  if (step.kind === 'record-write')
    return step.accumulates && step.isOwn ? `adds to ${step.field}` : undefined;
  if (!isEffect(step) || !isAction(step) || step.kind === 'add-error') return undefined;
  if (step.kind === 'dml' && !/^(insert|publish|process)/.test(step.text)) return undefined;
  return `${step.kind === 'dml' ? 'runs' : 'starts'} "${describeEffect(step)}"`;
}

export const workflowRefire: Rule = (traced) => {
  const { fieldUpdateRules: rules } = traced;
  const triggers = declaring(traced, 'beforeUpdate', 'afterUpdate');
  if (rules.length === 0 || triggers.length === 0) return [];
  const occurrences = allOccurrences(traced);
  const guarded = guardsIn(occurrences).flatMap(({ isReset, tests }) => (isReset ? [] : tests));
  const isRepeated = (occurrence: Occurrence) =>
    occurrence.event.endsWith('Update') &&
    isInSave(occurrence) &&
    !guarded.some((test) => inSameRun(test, occurrence));
  const second = occurrences.filter(isRepeated);
  const twice = second.find(({ step, isHandling }) => !isHandling && repeatedWork(step));
  const names = listed(triggers.map(({ name }) => name));
  const message = `A field update of the workflow ${rules.length > 1 ? 'rules' : 'rule'} ${listed(rules)} runs ${names} again`;
  if (!twice) {
    const seen = second.some(({ step }) => isBlindSpot(step)) ? 'In the code that can be read, the' : 'The';
    const advice = `${seen} second pass only costs time: it is guarded against, or gives the same result.`;
    return [
      {
        rule: 'workflow-refire',
        severity: 'note',
        message: `${message}.`,
        advice,
        path: triggers.map(triggerStop),
      },
    ];
  }
  return [
    {
      rule: 'workflow-refire',
      severity: 'warning',
      message: `${message}, where ${holderOf(twice)} ${repeatedWork(twice.step)}.`,
      advice:
        'On that second pass Trigger.old still holds the values from before the save, so "has it changed?" is true twice. Move the field update to a before-save flow.',
      ...locate(twice),
    },
  ];
};
