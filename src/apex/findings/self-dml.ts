import { describeEffect, type Effect } from '../engine/steps.ts';
import { inWords } from '../program/hook-names.ts';
import { sameObject } from '../program/platform-names.ts';
import { holderOf, type Occurrence, ofKind, pathOf } from './occurrences.ts';
import { allOccurrences, distinct, type Rule } from './rule.ts';

/** DML on the object itself, in an after event and in the same transaction. */
export const savesOfItself = (occurrences: Occurrence[], object: string) =>
  ofKind(occurrences, 'dml').filter(
    ({ step, event, async, idle }) =>
      event.startsWith('after') && !async && !idle && sameObject(step.object ?? '', object),
  );

/** One for each class. A framework that sends what handlers registered is not the cause. */
function causes(saves: Occurrence<Effect>[]): Occurrence<Effect>[] {
  const own = saves.filter(({ callers }) => !callers.at(-1)?.plumbing);
  return distinct(own.length > 0 ? own : saves, ({ step }) => step.at.name);
}

export const selfDml: Rule = (facts) =>
  causes(savesOfItself(allOccurrences(facts), facts.object)).map((occurrence) => ({
    rule: 'self-dml',
    severity: 'warning',
    message: `${holderOf(occurrence)} runs "${describeEffect(occurrence.step)}" in the ${inWords(occurrence.event)} event of ${facts.object}.`,
    advice:
      "That runs the object's triggers, flows and rules again, and can recurse. Set a record's own fields in a before event, and write other records only when they change.",
    path: pathOf(occurrence),
  }));
