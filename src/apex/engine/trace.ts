import type { SourceRef } from '../../documents/tree.ts';
import type { ApexFile } from '../../org/apex-library.ts';
import type { ApexClass, ReadTrigger } from '../program/classes.ts';
import type { Program } from '../program/program.ts';
import { nameOf } from '../syntax/ast.ts';
import { Heap } from '../values/heap.ts';
import { dispatch } from './dispatch.ts';
import { evaluateOrQualify } from './expressions.ts';
import { newFrame, runBody } from './frames.ts';
import { cut, type Models, type Run } from './run.ts';
import { staticsOf } from './state/statics.ts';
import { executeAll } from './statements.ts';
import type { Step } from './steps.ts';

export interface Trace {
  event: Run['event'];
  steps: Step[];
  frameworks: Set<string>;
  classes: Set<ApexClass>;
  work: number;
  cut?: string;
}

export type TraceSettings = Pick<Run, 'scouting' | 'budget'>;

/** Walks a trigger's code with the event known. */
export function traceEvent(
  program: Program,
  models: Models,
  { owner, body }: ReadTrigger,
  settings: TraceSettings & Pick<Run, 'object' | 'event'>,
): Trace {
  const at = owner.at(1);
  return trace(newRun(program, models, settings, false), at, (run) => {
    if (owner.gap) run.steps.push({ kind: owner.gap.kind, text: `${owner.name}: ${owner.gap.reason}`, at });
    if (owner.gap?.kind === 'hidden')
      models.hiddenTrigger(run, { name: nameOf('run'), class: owner, typeName: owner.name, args: [], at });
    if (owner.declaration) staticsOf(run, owner, at);
    runBody(Object.assign(newFrame(run, owner), { locals: run.triggerLocals }), body);
  });
}

/** Walks code that a flow calls. No trigger is running, so the trace is the same for every object and event. */
export function traceAction(
  program: Program,
  models: Models,
  className: string,
  settings: TraceSettings,
  start: (run: Run) => void,
): Trace {
  const run = newRun(program, models, { ...settings, object: '', event: 'afterUpdate' }, true);
  return trace(run, { kind: 'class', name: className, line: 1 }, start);
}

/** The classes that any of the traces reaches. */
export function classesOf(traces: readonly Trace[]): ApexFile[] {
  const origins = traces.flatMap(({ classes }) => [...classes].map(({ origin }) => origin));
  return [...new Set(origins.filter(({ kind }) => kind === 'class').map(({ file }) => file))];
}

function trace(run: Run, at: SourceRef, start: (run: Run) => void): Trace {
  const { steps, event, frameworks, classes } = run;
  try {
    start(run);
  } catch (error) {
    // Each level of nesting is bounded, but together they can still exhaust the stack.
    if (!(error instanceof RangeError)) throw error;
    run.steps = steps;
    cut(run, 'The code is nested too deeply to follow further.', at);
  }
  return { event, steps, frameworks, classes, work: run.work, cut: run.cut };
}

function newRun(
  program: Program,
  models: Models,
  { object, event, scouting, budget }: Pick<Run, 'object' | 'event' | 'scouting' | 'budget'>,
  isAction: boolean,
): Run {
  const run: Run = {
    program,
    models,
    object,
    event,
    isAction,
    scouting,
    budget,
    steps: [],
    heap: new Heap(),
    statics: new Map(),
    triggerLocals: new Map(),
    stack: [],
    reads: [],
    settings: new Set(),
    frameworks: new Set(),
    classes: new Set(),
    work: 0,
    loops: [],
    counts: { eventReads: 0, handovers: 0 },
    recursedTo: Number.POSITIVE_INFINITY,
    declared: undefined,
    supposed: undefined,
    async: isAction,
    evaluate: evaluateOrQualify,
    execute: executeAll,
    dispatch: (call) => dispatch(run, call),
  };
  return run;
}
