import type { ApexFile, ApexLibrary, ApexTrigger } from '../org/apex-library.ts';
import { TRIGGER_EVENTS, type TriggerEvent } from '../org/trigger-events.ts';
import { type Trace, traceEvent } from './engine/trace.ts';
import { RULES } from './findings/list.ts';
import { occurrencesOf } from './findings/occurrences.ts';
import { models } from './frameworks/list.ts';
import type { Finding, TriggerTrace } from './model.ts';
import { type ReadTrigger, readTrigger } from './program/classes.ts';
import { Program } from './program/program.ts';
import { Sources } from './program/sources.ts';
import { eventTrace } from './report/event-trace.ts';

/** Each round fetches one more level of classes. */
const MAX_ROUNDS = 60;
/** In steps, not time, so that the same source always gives the same trace. */
const LIMITS = { event: 400_000, analysis: 2_500_000, eventOnceSpent: 20_000 };

export interface AnalysisRequest {
  object: string;
  triggers: readonly ApexTrigger[];
  library: ApexLibrary;
  /** The names of the active workflow rules that update a field. */
  fieldUpdateRules: Promise<string[]>;
  signal?: AbortSignal | undefined;
  limits?: typeof LIMITS;
}

export interface Analysis {
  /** Parallel to the request's triggers. */
  traces: TriggerTrace[];
  findings: Finding[];
  /** The classes that a trace reaches. */
  classes: ApexFile[];
  /** Configuration that could not be read. */
  problems: string[];
}

interface Job {
  trigger: ApexTrigger;
  code: ReadTrigger;
  event: TriggerEvent;
  /** An event that no trigger declares is traced only to see whether a handler has code for it. */
  declared: boolean;
  trace: Trace;
}

function jobsFor(triggers: readonly ApexTrigger[]): Job[] {
  const covered = new Set(triggers.flatMap(({ active, events }) => (active ? events : [])));
  return triggers.flatMap((trigger) => {
    const code = readTrigger(trigger);
    // Platform and change events have only after insert.
    const hasOthers = trigger.active && !/__e$|ChangeEvent$/i.test(trigger.object);
    return TRIGGER_EVENTS.flatMap((event) => {
      const declared = trigger.events.includes(event);
      const trace = { steps: [], frameworks: new Set<string>(), classes: new Set<never>(), work: 0 };
      return declared || (hasOthers && !covered.has(event))
        ? [{ trigger, code, event, declared, trace }]
        : [];
    });
  });
}

/** Traces each job again until it has missed nothing, fetching what all of them missed in between. */
async function traceAll(
  jobs: Job[],
  program: Program,
  { object, signal, limits = LIMITS }: AnalysisRequest,
): Promise<void> {
  const { sources } = program;
  let [unscouted, open] = [jobs, jobs];
  let spent = 0;
  for (let round = 0; open.length > 0 && round < MAX_ROUNDS; round++) {
    signal?.throwIfAborted();
    const isIncomplete = (scouting: boolean) => (job: Job) => {
      const { misses } = sources;
      const budget = spent < limits.analysis ? limits.event : limits.eventOnceSpent;
      job.trace = traceEvent(program, models, job.code, { object, event: job.event, scouting, budget });
      spent += job.trace.work;
      return sources.misses > misses;
    };
    unscouted = unscouted.filter(isIncomplete(true));
    if (unscouted.length === 0) open = open.filter(isIncomplete(false));
    await sources.fetch();
  }
  for (const { trace } of open) trace.cut ??= `Classes lead to further classes more than ${MAX_ROUNDS} deep.`;
}

function triggerTrace(jobs: Job[]): TriggerTrace {
  const events = jobs.map(({ event, trace }) => [event, eventTrace(trace)] as const);
  const frameworks = [...new Set(jobs.flatMap(({ trace }) => [...trace.frameworks]))];
  const isPlain = frameworks.length === 0 && events.some(([, { reaches }]) => reaches.length > 0);
  return { frameworks: isPlain ? ['Plain handler'] : frameworks, events: Object.fromEntries(events) };
}

export async function analyseTriggers(request: AnalysisRequest): Promise<Analysis> {
  const { object, triggers, library } = request;
  const program = new Program(new Sources(library, await library.namespace()));
  const jobs = jobsFor(triggers);
  await traceAll(jobs, program, request);

  const jobsOf = (trigger: ApexTrigger, declared: boolean) =>
    jobs.filter((job) => job.trigger === trigger && job.declared === declared);
  const occurrences = (trigger: ApexTrigger, declared: boolean) =>
    jobsOf(trigger, declared).flatMap(({ trace, event }) => occurrencesOf(trace.steps, trigger.name, event));
  const facts = {
    object,
    fieldUpdateRules: await request.fieldUpdateRules,
    triggers: triggers
      .filter(({ active }) => active)
      .map((trigger) => ({
        trigger,
        occurrences: occurrences(trigger, true),
        undeclared: occurrences(trigger, false),
      })),
  };
  const origins = jobs.flatMap(({ trace }) => [...trace.classes].map(({ origin }) => origin));
  return {
    traces: triggers.map((trigger) => triggerTrace(jobsOf(trigger, true))),
    findings: RULES.flatMap((rule) => rule(facts)),
    classes: [...new Set(origins.filter(({ kind }) => kind === 'class').map(({ file }) => file))],
    problems: program.sources.problems,
  };
}
