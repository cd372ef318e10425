import type { CallStep } from '../engine/steps.ts';
import { eventOfHook, inWords } from '../program/hook-names.ts';
import { type Occurrence, ofKind, pathOf } from './occurrences.ts';
import { allOccurrences, distinct, type Rule } from './rule.ts';

const WORK = new Set(['query', 'dml', 'callout', 'async', 'add-error', 'flow', 'record-write']);

const declarationOf = ({ name, declared }: CallStep) => `${name}:${declared?.line}`;

/** The innermost hook for the event under which the step runs. Interfaces force empty ones, so only work counts. */
function hookAbove({ callers, event, ...rest }: Occurrence): Occurrence<CallStep> | undefined {
  const index = callers.findLastIndex(
    ({ name, plumbing }) => !plumbing && eventOfHook(name.replace(/^.*\./, '')) === event,
  );
  const step = callers[index];
  return step && { ...rest, event, callers: callers.slice(0, index), step };
}

export const undeclaredEvent: Rule = (facts) => {
  const reached = new Set(ofKind(allOccurrences(facts), 'call').map(({ step }) => declarationOf(step)));
  const hooks = facts.triggers
    .flatMap(({ undeclared }) => undeclared)
    .flatMap((occurrence) => (WORK.has(occurrence.step.kind) ? (hookAbove(occurrence) ?? []) : []))
    .filter(({ step }) => !reached.has(declarationOf(step)));
  return distinct(hooks, ({ step }) => step.name).map((hook) => {
    const { step, event, trigger } = hook;
    const source = step.declared?.owner.at(step.declared.line) ?? step.at;
    return {
      rule: 'undeclared-event',
      severity: 'warning',
      message: `${step.name} never runs for ${facts.object}, because no active trigger declares ${inWords(event)}.`,
      advice: `Add "${inWords(event)}" to ${trigger}, or remove the code.`,
      path: [...pathOf(hook), { name: step.name, line: source.line, source }],
    };
  });
};
