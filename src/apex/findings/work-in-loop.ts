import { describeEffect, type Effect } from '../engine/steps.ts';
import type { Finding } from '../model.ts';
import { isConfigType } from '../values/types.ts';
import { holderOf, type Occurrence, ofKind, pathOf, placeOf } from './occurrences.ts';
import { allOccurrences, distinct, type Rule } from './rule.ts';

function inLoops(occurrences: Occurrence<Effect>[], rule: string, advice: string): Finding[] {
  const repeated = occurrences.filter(({ loops, idle }) => loops.length > 0 && !idle);
  // One finding for each loop, about the statement nearest to it.
  const nearestFirst = repeated.toSorted((one, other) => distance(one) - distance(other));
  const chosen = new Set(distinct(nearestFirst, ({ loops, step }) => placeOf(loops.at(-1)?.at ?? step.at)));
  return repeated
    .filter((occurrence) => chosen.has(occurrence))
    .map((occurrence) => ({
      rule,
      severity: 'warning',
      message: describe(occurrence),
      advice,
      path: pathOf(occurrence),
    }));
}

const distance = ({ callers, loops }: Occurrence) => callers.length - (loops.at(-1)?.depth ?? 0);

function describe(occurrence: Occurrence<Effect>): string {
  const { loops, callers, trigger, step } = occurrence;
  const { at = step.at, depth = 0 } = loops.at(-1) ?? {};
  const calls = distance(occurrence);
  const where = calls === 0 ? 'its loop' : `the loop of ${callers[depth - 1]?.name ?? trigger}`;
  const away = calls === 0 ? '' : `, ${calls === 1 ? 'one call' : `${calls} calls`} away`;
  return `${holderOf(occurrence)} runs "${describeEffect(step)}" on each pass of ${where} at line ${at.line}${away}.`;
}

export const soqlInLoop: Rule = (facts) =>
  inLoops(
    // Queries of custom metadata do not count against the limit.
    ofKind(allOccurrences(facts), 'query').filter(({ step }) => !isConfigType(step.object)),
    'soql-in-loop',
    'A transaction may run 100 queries, so a bulk save fails. Query once before the loop, and look the rows up in a map.',
  );

export const dmlInLoop: Rule = (facts) =>
  inLoops(
    ofKind(allOccurrences(facts), 'dml').filter(({ step }) => !step.deferred),
    'dml-in-loop',
    'A transaction may run 150 DML statements, so a bulk save fails. Collect the records in the loop, and write them once after it.',
  );
