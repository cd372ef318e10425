import type { Method } from '../../program/classes.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { Match } from '../../values/match.ts';
import { Observation } from '../../values/observation.ts';
import { amended, optionsOf, stringOf, unknownWith, type Value } from '../../values/value.ts';
import { noteRepeat } from '../evidence/provenance.ts';
import type { Invocation } from '../frames.ts';
import type { Run } from '../run.ts';
import type { CallStep } from '../steps.ts';
import { isMessage, outlineOfCall } from './outline-of-call.ts';
import { replay, type Summary, summarise } from './replay.ts';

/** A call that takes more work than this is summarised. */
const COSTLY = 150;
/** The same while scouting, or past a quarter of the budget. */
const COSTLY_IN_A_HURRY = 40;
/** The summaries that are kept for one outline, newest first. */
const MAX_SUMMARIES = 6;

/** For each method that proved costly in a run, its summaries by the outline of their arguments. */
const costly = new WeakMap<Run, Map<Method, Map<string, Summary[]>>>();

const STRING = typeNamed('String');

/** A summary made for one message then serves for all. */
function withoutMessage(value: Value): Value {
  const text = stringOf(value);
  if (text !== undefined && isMessage(text)) return unknownWith({ type: STRING, notNull: true, text });
  return value.kind === 'unknown' && value.holds ? amended(value, { holds: undefined }) : value;
}

const isWatched = (value: Value) =>
  optionsOf(value).some((option) => option.kind === 'unknown' && option.watched);

/** Pairs the objects of the summarised call with the present ones, if all that it read is as it was or narrower. */
function matchOf(run: Run, summary: Summary, given: (Value | undefined)[]): Match | undefined {
  const match = new Match({
    found: (slot) => summary.found.get(slot),
    isWritten: (slot) => summary.writes.some((write) => write.slot === slot),
    mayReplace: () => true,
    isOneToOne: true,
  });
  const holds =
    summary.given.every((old, index) => match.value(old, given[index])) &&
    summary.roots.every((slot) => match.slot(slot, slot));
  run.work += match.work >> 3;
  // Scouting only looks for classes to fetch, so it may be wrong.
  return holds || run.scouting ? match : undefined;
}

/** Runs a call, unless a summary of an earlier one is proved to cover it. */
export function recallOrEnter(
  run: Run,
  { method, self, args }: Invocation,
  step: CallStep,
  enter: (args: Value[]) => Value,
): Value {
  const methods = costly.get(run) ?? new Map<Method, Map<string, Summary[]>>();
  if (methods.size === 0) costly.set(run, methods);
  if (run.supposed || args.some(isWatched)) return enter(args);
  const outlines = methods.get(method);
  const { moment } = run.heap;
  const plain = outlines ? args.map(withoutMessage) : args;
  const given = [self, ...plain];
  const outline = () => `${run.async}${moment === undefined}${outlineOfCall(given)}`;
  const summaries = outlines?.get(outline()) ?? [];
  for (const summary of summaries) {
    const match = matchOf(run, summary, given);
    if (!match) continue;
    step.sameAs = summary.step;
    return replay(run, summary, match, noteRepeat(run, step, summary.step, match));
  }
  const { work, recursedTo } = run;
  const reads = run.reads.length;
  const counts = { eventReads: run.counts.eventReads, handovers: run.counts.handovers };
  const observation = new Observation(run.heap);
  run.recursedTo = Number.POSITIVE_INFINITY;
  const result = enter(plain);
  observation.end();
  const isCostly = run.work - work > (run.scouting || run.work > run.budget / 4 ? COSTLY_IN_A_HURRY : COSTLY);
  // What a call does by coming back to an enclosing one is not among its own steps.
  if (isCostly && run.recursedTo >= run.stack.length) {
    const summary = summarise(run, observation, { step, given, result, counts }, moment);
    const known = methods.get(method) ?? new Map();
    methods.set(method, known.set(outline(), [summary, ...summaries].slice(0, MAX_SUMMARIES)));
  }
  run.recursedTo = Math.min(run.recursedTo, recursedTo);
  if (isCostly) run.reads.length = reads;
  return result;
}
