import type { Scene } from '../documents/log.ts';
import { groupBy } from '../helpers/group-by.ts';
import { plural } from '../overview/export/plural.ts';
import { sumOf } from './cost.ts';
import { ruleOutcome, shownRules, timesText, timeText } from './wording.ts';

export interface Detail {
  text: string;
  outcome: string;
  isFailure?: boolean;
}

/** What a scene holds besides other scenes: its rules, its flow elements, or its queries and then its methods. */
export function detailsOf(scene: Scene): Detail[] {
  if (scene.kind === 'save') return [];
  if (scene.kind === 'flow')
    return scene.elements.map(({ name, times }) => ({ text: name, outcome: timesText(times) }));
  if (scene.kind === 'step') {
    return shownRules(scene)
      .toSorted((a, b) => b.hits - a.hits)
      .map((rule) => ({
        text: rule.name,
        outcome: ruleOutcome(scene, rule),
        isFailure: rule.hits > 0 && scene.step === 'validation-rules',
      }));
  }
  const queries = scene.statements
    .filter(({ kind }) => kind === 'query')
    .sort((a, b) => b.times - a.times || b.ms - a.ms)
    .map(({ text, times, rows, ms }) => ({
      text,
      outcome: [timesText(times), timeText(ms), plural(rows, 'row')].join(' · '),
    }));
  const methods = [
    ...groupBy(
      scene.calls.filter(({ role }) => role !== 'loading'),
      ({ name }) => name,
    ),
  ]
    .map(([text, calls]) => ({
      text,
      times: calls.reduce((sum, { times }) => sum + times, 0),
      // The time of a call from the method to itself is in the outer call's already.
      ms: sumOf(calls.filter(({ caller }) => caller !== text)).ms,
    }))
    .sort((a, b) => b.ms - a.ms)
    .map(({ text, times, ms }) => ({ text, outcome: `${timesText(times)} · ${timeText(ms)}` }));
  return [...queries, ...methods];
}
