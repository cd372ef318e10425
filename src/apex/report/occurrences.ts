import type { Finding } from '../../documents/finding.ts';
import type { SourceRef } from '../../documents/tree.ts';
import type { TriggerEvent } from '../../documents/trigger-events.ts';
import type { CallStep, Catch, Effect, Evidence, JobKind, Region, Step, Touch } from '../engine/steps.ts';
import { isTouch } from '../engine/steps.ts';

interface Circumstances {
  trigger: string;
  event: TriggerEvent;
  /** The calls that lead here, outermost first. */
  callers: CallStep[];
  /** The loops over data that repeat it, outermost first, each with the number of calls above it. */
  loops: { at: SourceRef; depth: number }[];
  /** It runs once for each distinct text, and not on each pass. */
  isCached: boolean;
  /** The kind of job that runs it in a later transaction. */
  job: JobKind | undefined;
  /** It works on a collection that is empty in this event. */
  idle: boolean;
  /** The handlers of its exceptions, innermost first, each with the number of calls and of loops around it. */
  catches: (Catch & { depth: number; loops: number })[];
  /** It runs while an error is raised or handled. */
  isHandling: boolean;
  /** It stands in a call that was not traced again. */
  isRepeat: boolean;
}

/** A step with the circumstances in which it runs. */
export interface Occurrence<S extends Step = CallStep | Effect | Evidence | Touch> extends Circumstances {
  step: S;
}

/** Written out, because spreading is slow for the hundreds of thousands of steps in a large trace. */
const occurrenceOf = <S>(step: S, around: Circumstances): Circumstances & { step: S } => ({
  step,
  trigger: around.trigger,
  event: around.event,
  callers: around.callers,
  loops: around.loops,
  isCached: around.isCached,
  job: around.job,
  idle: around.idle,
  catches: around.catches,
  isHandling: around.isHandling,
  isRepeat: around.isRepeat,
});

const changed = (around: Circumstances, changes: Partial<Circumstances>): Circumstances =>
  Object.assign(occurrenceOf(undefined, around), changes);

function entering(region: Region, outer: Circumstances): Circumstances {
  const depth = outer.callers.length;
  switch (region.runs) {
    case 'loop':
      return changed(outer, { loops: [...outer.loops, { at: region.at, depth }], isCached: false });
    case 'last':
      return outer.loops.at(-1)?.depth === depth
        ? changed(outer, { loops: outer.loops.slice(0, -1) })
        : outer;
    case 'once':
      return changed(outer, { loops: outer.loops.slice(0, region.repeats) });
    case 'distinct':
      return changed(outer, { isCached: true });
    case 'async':
      return changed(outer, { loops: [], catches: [], job: region.job });
    case 'idle':
      return changed(outer, { idle: true });
    case 'tried':
      return changed(outer, {
        catches: [
          ...region.catches.map(({ type, at, swallows }) => ({
            type,
            at,
            swallows,
            depth,
            loops: outer.loops.length,
          })),
          ...outer.catches,
        ],
      });
    case 'throwing':
      return changed(outer, { loops: outer.loops.slice(0, outer.catches[0]?.loops ?? 0), isHandling: true });
    case 'caught':
      return changed(outer, { isHandling: true });
  }
}

/** Every step of a trace. A call that was not run again is followed once for each kind of circumstance. */
export function occurrencesOf(steps: Step[], trigger: string, event: TriggerEvent): Occurrence[] {
  const found: Occurrence[] = [];
  const visited = new Map<CallStep, Set<string>>();
  function visit(step: Step, around: Circumstances): void {
    if (step.kind === 'region') {
      const inside = entering(step, around);
      for (const inner of step.steps) visit(inner, inside);
      return;
    }
    // What a repeated call does to records is told by its own step, which knows those that it is given this time.
    if (around.isRepeat && isTouch(step)) return;
    found.push(occurrenceOf(step, around));
    if (step.kind !== 'call') return;
    const { loops, job, idle, catches, isHandling, callers } = around;
    const body = step.sameAs ?? step;
    if (step.sameAs)
      for (const inner of step.steps) visit(inner, changed(around, { callers: [...callers, step] }));
    const kinds = visited.get(body) ?? new Set();
    const kind = `${loops.length > 0} ${job} ${idle} ${catches[0]?.swallows && placeOf(catches[0].at)} ${isHandling}`;
    if (kinds.has(kind) || callers.includes(body)) return;
    visited.set(body, kinds.add(kind));
    const inside = changed(around, {
      callers: [...callers, step],
      isRepeat: around.isRepeat || body !== step,
    });
    for (const inner of body.steps) visit(inner, inside);
  }
  const outside = {
    callers: [],
    loops: [],
    catches: [],
    job: undefined,
    isCached: false,
    idle: false,
    isHandling: false,
    isRepeat: false,
  };
  for (const step of steps) visit(step, { trigger, event, ...outside });
  return found;
}

export const ofKind = <Kind extends Occurrence['step']['kind']>(occurrences: Occurrence[], kind: Kind) =>
  occurrences.filter(({ step }) => step.kind === kind) as Occurrence<Occurrence['step'] & { kind: Kind }>[];

/** Whether it does something in the save itself. */
export const isInSave = ({ job, idle }: Occurrence) => !job && !idle;

export const placeOf = ({ name, line }: SourceRef) => `${name}:${line}`;

/** The method or trigger that holds the step, or the code that lies `depth` calls down on the way there. */
export const holderOf = ({ callers, trigger }: Occurrence, depth = callers.length) =>
  callers[depth - 1]?.name ?? trigger;

export const inSameRun = (one: Occurrence, other: Occurrence) =>
  one.trigger === other.trigger && one.event === other.event;

/** Where a finding stands: from the trigger down to the step, each stop with the line on which it goes further. */
export function locate({ trigger, callers, step }: Occurrence): Pick<Finding, 'path' | 'assumed'> {
  const stops = [undefined, ...callers].map((caller, index) => {
    const source = callers[index]?.at ?? step.at;
    // Plumbing is left out.
    const isShown =
      !caller ||
      (!caller.plumbing && !caller.implicit) ||
      (index === callers.length && caller.declared?.owner.top.name === source.name);
    return isShown ? [{ name: caller?.name ?? trigger, line: source.line, source }] : [];
  });
  const isAssumed = [...callers, step].some((each) => each.kind === 'call' && each.assumed);
  return { path: stops.flat(), ...(isAssumed && { assumed: true }) };
}
