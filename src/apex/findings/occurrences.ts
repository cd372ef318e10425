import type { TriggerEvent } from '../../org/trigger-events.ts';
import type { CallStep, Effect, Mark, Region, Step } from '../engine/steps.ts';
import type { Finding, SourceRef } from '../model.ts';

interface Circumstances {
  trigger: string;
  event: TriggerEvent;
  /** The calls that lead here, outermost first. */
  callers: CallStep[];
  /** The loops over data that repeat it, outermost first, each with the number of calls above it. */
  loops: { at: SourceRef; depth: number }[];
  async: boolean;
  /** It works on a collection that is empty in this event. */
  idle: boolean;
}

/** A step with the circumstances in which it runs. */
export interface Occurrence<S extends Step = CallStep | Effect | Mark> extends Circumstances {
  step: S;
}

function entering({ runs, at }: Region, outer: Circumstances): Circumstances {
  const depth = outer.callers.length;
  switch (runs) {
    case 'loop':
      return at ? { ...outer, loops: [...outer.loops, { at, depth }] } : outer;
    case 'last':
      return outer.loops.at(-1)?.depth === depth ? { ...outer, loops: outer.loops.slice(0, -1) } : outer;
    case 'once':
      return { ...outer, loops: [] };
    case 'async':
      return { ...outer, loops: [], async: true };
    case 'idle':
      return { ...outer, idle: true };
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
    found.push({ ...around, step });
    if (step.kind !== 'call') return;
    const body = step.sameAs ?? step;
    const kinds = visited.get(body) ?? new Set();
    const kind = `${around.loops.length > 0} ${around.async} ${around.idle}`;
    if (kinds.has(kind) || around.callers.includes(body)) return;
    visited.set(body, kinds.add(kind));
    const inside = { ...around, callers: [...around.callers, step] };
    for (const inner of body.steps) visit(inner, inside);
  }
  for (const step of steps)
    visit(step, { trigger, event, callers: [], loops: [], async: false, idle: false });
  return found;
}

export const ofKind = <Kind extends Occurrence['step']['kind']>(occurrences: Occurrence[], kind: Kind) =>
  occurrences.filter(({ step }) => step.kind === kind) as Occurrence<Occurrence['step'] & { kind: Kind }>[];

export const placeOf = ({ name, line }: SourceRef) => `${name}:${line}`;

/** The method or trigger that holds the step. */
export const holderOf = ({ callers, trigger }: Occurrence) => callers.at(-1)?.name ?? trigger;

/** From the trigger down to the step, each stop with the line on which it goes further. Plumbing is left out. */
export function pathOf({ trigger, callers, step }: Occurrence): Finding['path'] {
  const stops = [undefined, ...callers].map((caller, index) => {
    const source = callers[index]?.at ?? step.at;
    const isShown =
      !caller ||
      (!caller.plumbing && !caller.implicit) ||
      (index === callers.length && caller.declared?.owner.top.name === source.name);
    return isShown ? [{ name: caller?.name ?? trigger, line: source.line, source }] : [];
  });
  return stops.flat();
}
