// How a log's parts are worded, wherever they are shown.

import type {
  Comparison,
  Cost,
  LimitUse,
  LogDocument,
  LoggedRule,
  Scene,
  StepScene,
} from '../documents/log.ts';
import { groupBy } from '../helpers/group-by.ts';
import { listed } from '../helpers/listed.ts';
import { stepTitle, titleOf } from '../overview/export/labels.ts';
import { plural } from '../overview/export/plural.ts';
import { levelsToSet, topicsText } from './levels.ts';
import { around, type Visit } from './visits.ts';

const ROUNDS = { chunk: 'next chunk of 200', retry: 'retry without the failed rows', repeat: 'once more' };

export const inWords = (event: string) => titleOf(event).toLowerCase();

export const timesText = (times: number) => ['never', 'once', 'twice'][times] ?? `${times} times`;

export function sceneTitle(scene: Scene): string {
  switch (scene.kind) {
    case 'save':
      return `${scene.object ?? 'Unnamed object'} ${scene.operation ?? 'save'}${scene.again === 'surely' ? ' again' : ''}`;
    case 'trigger':
      return `${scene.name} ${inWords(scene.event)}`;
    case 'step':
      return scene.step ? stepTitle(scene.step) : 'Record-triggered flows';
    case 'flow':
      return `${scene.process ? 'Process' : 'Flow'} ${scene.label}`;
    case 'code':
      return scene.name === 'execute_anonymous_apex' ? 'Anonymous Apex' : scene.name;
  }
}

/** A step that holds a flow adds nothing to the flow's name. */
export function pathTo(visit: Visit): string[] {
  const scenes = [...around(visit), visit.scene];
  return scenes
    .filter(({ kind }, index) => kind !== 'step' || scenes[index + 1]?.kind !== 'flow')
    .map(sceneTitle);
}

export const pathText = (path: readonly string[]) => path.join(' → ');

/** What else to know of a scene, apart from its cost. */
export function sceneFacts(scene: Scene): string[] {
  const facts: (string | false | undefined)[] = [scene.round && ROUNDS[scene.round]];
  if (scene.kind === 'save') {
    const { rows, by, line, cause, again } = scene;
    facts.push(rows !== undefined && plural(rows, 'row'), again === 'maybe' && 'perhaps the same records');
    facts.push(by ? `by ${by}${line ? `, line ${line}` : ''}` : Boolean(line) && `at line ${line}`);
    facts.push(
      cause === 'field-update' && 'by a field update',
      cause === 'platform' && 'by Salesforce itself',
    );
  }
  if (scene.kind === 'flow') facts.push(scene.interviews > 1 && plural(scene.interviews, 'interview'));
  if (scene.kind === 'step')
    facts.push(
      scene.isStray && 'outside any save',
      rulesText(scene),
      scene.fieldUpdates && `set ${listed(scene.fieldUpdates)}`,
    );
  facts.push(scene.packages && `with hidden code of ${listed(scene.packages)}`);
  return facts.filter((fact): fact is string => Boolean(fact));
}

const hitWords = ({ step }: Pick<StepScene, 'step'>) =>
  step === 'validation-rules'
    ? ['failed', 'passed']
    : step === 'duplicate-rules'
      ? ['found duplicates', 'found none']
      : ['met', 'not met'];

/** A process's rule is met whenever the process is evaluated, and its flow says the rest. */
export const shownRules = ({ step, rules }: StepScene) => (step === 'processes' ? [] : rules);

function rulesText(scene: StepScene): string {
  const rules = shownRules(scene);
  const hits = rules.filter((rule) => rule.hits > 0).length;
  const counts = [hits, rules.length - hits];
  return hitWords(scene)
    .flatMap((word, index) => (counts[index] ? `${counts[index]} ${word}` : []))
    .join(', ');
}

/** Such as "passed", or "failed 2 of 200 times". */
export function ruleOutcome(scene: Pick<StepScene, 'step'>, { times, hits }: LoggedRule): string {
  const word = hitWords(scene)[hits > 0 ? 0 : 1] ?? '';
  if (times === 1) return word;
  return hits > 0 && hits < times ? `${word} ${hits} of ${times} times` : `${word} ${timesText(times)}`;
}

export function timeText(ms: number): string {
  if (ms < 1) return '<1 ms';
  return ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function costFacts({ ms, queries, dml }: Cost): string[] {
  return [
    timeText(ms),
    ...(queries > 0 ? [plural(queries, 'query', 'queries')] : []),
    ...(dml > 0 ? [`${dml} DML`] : []),
  ];
}

export const isNear = ({ used, limit }: LimitUse) => used >= limit * 0.8;

export function limitName({ name, namespace }: LimitUse): string {
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}${namespace ? ` of ${namespace}` : ''}`;
}

export const usedText = ({ used, limit }: LimitUse) =>
  `${used.toLocaleString('en')} of ${limit.toLocaleString('en')}`;

/** What the log cannot tell, so that nothing unknown passes for nothing. */
export function caveatsOf({ truncated, levels, ...log }: LogDocument): string[] {
  const unlogged = log.unlogged.filter((topic) => topic !== 'elements' || log.flows.length > 0);
  const coarse =
    Object.keys(levels).length > 0
      ? `This log's levels are too coarse to show ${topicsText(unlogged)}. For the next one, set ${levelsToSet(unlogged)}.`
      : `This log has no header, so it may leave out ${topicsText(unlogged)}.`;
  const cut = 'Part of this log is missing, so more may have run than it shows.';
  const shorter = levels.APEX_CODE === 'FINEST' ? ' Apex Code at FINE gives a much shorter log.' : '';
  return [...(truncated ? [cut + shorter] : []), ...(unlogged.length > 0 ? [coarse] : [])];
}

/** Each trigger and event with the methods that ran there although its trace lacks them, those behind a mark last. */
export function unpredictedByRun({ triggerRuns }: LogDocument) {
  const runs = [...groupBy(triggerRuns, ({ trigger, event }) => `${trigger} ${inWords(event)}`)];
  return [false, true].flatMap((isBehindMark) =>
    runs.flatMap(([run, group]) => {
      const behind = new Set(group.flatMap(({ behindMarks }) => behindMarks));
      const all = new Set(group.flatMap(({ unpredicted }) => unpredicted));
      const methods = [...all].filter((method) => behind.has(method) === isBehindMark);
      return methods.length > 0 ? { run, methods, isBehindMark } : [];
    }),
  );
}

export function predictionText({ ran, predicted, behindMarks }: Comparison): string {
  if (ran === 0) return 'The log shows no method under a trigger.';
  if (ran === predicted)
    return `The trace predicted ${ran === 1 ? 'the one method' : `all ${ran} methods`} that ran under triggers.`;
  const others = ran - predicted - behindMarks;
  return [
    `The trace predicted ${predicted} of the ${plural(ran, 'method')} that ran under triggers.`,
    behindMarks > 0 && `It marks the calls that led to ${behindMarks} more as ones that it cannot follow.`,
    others > 0 &&
      `For the other ${others === 1 ? 'one' : others}, the source may have changed since, or hide a call.`,
  ]
    .filter(Boolean)
    .join(' ');
}
