import type { SourceRef } from '../../documents/tree.ts';
import type { TriggerEvent } from '../../documents/trigger-events.ts';
import type { ApexClass, Field, Method } from '../program/classes.ts';
import type { Program } from '../program/program.ts';
import type { Expression, Name, Statement, TypeRef } from '../syntax/ast.ts';
import type { Excerpt } from '../syntax/excerpt.ts';
import type { Heap, Junction } from '../values/heap.ts';
import type { Slot } from '../values/slot.ts';
import type { Instance, Single, Value, Variable } from '../values/value.ts';
import type { CallStep, Circumstance, Region, Step } from './steps.ts';

/** The state of tracing one trigger for one event, or one invocable method. */
export interface Run {
  readonly program: Program;
  readonly models: Models;
  readonly object: string;
  readonly event: TriggerEvent;
  /** A flow calls this code, so `object` and `event` mean nothing. */
  readonly isAction: boolean;
  /** A quick pass, made only to learn which classes to fetch. */
  readonly scouting: boolean;
  readonly heap: Heap;
  readonly statics: Map<ApexClass, Map<string, Variable>>;
  /** The variables of the trigger's body, which its own methods share. */
  readonly triggerLocals: Map<string, Variable>;
  readonly stack: Frame[];
  /** The slots read so far. A stretch of it tells what a condition depends on. */
  readonly reads: Slot[];
  /** The custom settings that were read, in lower case. */
  readonly settings: Set<string>;
  /** The names of the frameworks seen. */
  readonly frameworks: Set<string>;
  /** The classes whose code or constants were used. */
  readonly classes: Set<ApexClass>;
  /** Where steps are being recorded. */
  steps: Step[];
  /** Expressions evaluated so far. */
  work: number;
  /** The work past which calls are no longer followed. */
  readonly budget: number;
  /** The loops whose one pass stands for many, outermost first, each with the time at which that pass began. */
  loops: { began: number; overData: boolean }[];
  /** In a later transaction or under a flow, where there is no trigger's context. */
  async: boolean;
  /** How often the event has been asked for, and how often other code has had a turn to change the statics. */
  readonly counts: { eventReads: number; handovers: number };
  /** The lowest place on the stack of a call that recursion came back to, since the running call began. */
  recursedTo: number;
  /** The declared type of the field or method that was last read or called. */
  declared: { type: TypeRef; scope: ApexClass } | undefined;
  /** While a condition is tried out: the collection that is taken to hold, or to lack, whatever is asked for. */
  supposed: { slot: Slot; holds: boolean } | undefined;
  cut?: string;
  // Statements, expressions and calls need each other; these three close the circle.
  evaluate(node: Expression, frame: Frame): Value | Qualifier;
  execute(statements: Statement[], frame: Frame): boolean;
  dispatch(call: Call): Value;
}

export interface Frame {
  readonly run: Run;
  readonly owner: ApexClass;
  readonly self: Instance | undefined;
  /** One map serves a whole method, because Apex lets no local shadow another. */
  readonly locals: Map<string, Variable>;
  readonly exit: Junction;
  readonly results: Value[];
  readonly loops: { next: Junction; end: Junction }[];
  /** In an accessor, the property's name means its stored value. */
  readonly property?: Field;
  readonly entry?: { method: Method; args: Value[]; step: CallStep; async: boolean };
  /** The steps that guards skip by leaving early, which grow until the method or the pass of its loop ends. */
  skipping: { skipped: Step[]; untilLoop: number }[];
  /** How many open conditions of this method stand around the running code. */
  conditions: number;
  ended: boolean;
}

/** A dotted name that is not a value: a class, a namespace, or something outside the source. */
export interface Qualifier {
  kind: 'qualifier';
  path: string;
  class?: ApexClass;
}

/** A method call whose arguments have been evaluated. */
export interface Call {
  name: Name;
  /** Absent from a static call. */
  receiver?: Single;
  /** Where the search for the method starts, if that class is in the source. */
  class?: ApexClass;
  /** The receiver's type, or the qualifier of a static call. Empty when unknown. */
  typeName: string;
  args: Value[];
  /** The declared types of the arguments, which choose among overloads. */
  argTypes?: (TypeRef | undefined)[];
  /** The first argument is written as a literal. */
  isLiteral?: boolean;
  /** As it is written. */
  lastArgument?: Excerpt;
  /** Its result is not thrown away. */
  isUsed?: boolean;
  /** The type that its result is cast to. */
  castTo?: TypeRef;
  /** In `a.b.method()` or `a.b().method()`, `b` in lower case. */
  via?: string;
  at: SourceRef;
  /** What configuration says of this call. */
  note?: string;
  /** Only a name says that it is made. */
  assumed?: boolean;
}

/** How the engine consults the framework models. */
export interface Models {
  /** Answers a call in place of its source. */
  intercept(run: Run, call: Call): Value | undefined;
  /** Answers a call whose source is absent or hidden. */
  standIn(run: Run, call: Call): Value | undefined;
  /** Answers for the body of a package's hidden trigger. */
  hiddenTrigger(run: Run, call: Call): Value | undefined;
  /** Whether a model stands in for the objects of this class, which is absent or hidden. */
  knows(typeName: string): boolean;
  /** The framework whose own code this class is. */
  owner(subject: ApexClass): string | undefined;
}

/** Records what `work` does beneath `parent`. */
export function within<T>(run: Run, parent: CallStep | Region, work: () => T): T {
  const outer = run.steps;
  outer.push(parent);
  run.steps = parent.steps;
  const result = work();
  run.steps = outer;
  return result;
}

const regionOf = (circumstance: Circumstance, steps: Step[]): Region =>
  Object.assign({ kind: 'region' as const, steps }, circumstance);

export const inRegion = <T>(run: Run, circumstance: Circumstance, work: () => T): T =>
  within(run, regionOf(circumstance, []), work);

/** Moves the steps recorded since `index` into a region. */
export function enclose(run: Run, index: number, circumstance: Circumstance): void {
  if (run.steps.length > index) run.steps.push(regionOf(circumstance, run.steps.splice(index)));
}

/** Runs `work`, and gives its steps instead of recording them. */
export function stepsOf(run: Run, work: () => void): Step[] {
  const [outer, steps] = [run.steps, []];
  run.steps = steps;
  work();
  run.steps = outer;
  return steps;
}

/** Runs code that stands behind a condition, which may be open. */
export function perhaps<T>(frame: Frame, isOpen: boolean, work: () => T): T {
  frame.conditions += Number(isOpen);
  const result = work();
  frame.conditions -= Number(isOpen);
  return result;
}

export const ONCE: Circumstance = { runs: 'once', repeats: 0 };

/** When the innermost loop's pass began, or 0 outside any. */
export const passBegan = ({ loops }: Run) => loops.at(-1)?.began ?? 0;

export const isSpent = (run: Run) => run.work > run.budget;

export const TOO_LARGE = 'The call graph is too large to follow further.';

/** Marks a place where a limit drops work. */
export function cut(run: Run, text: string, at: SourceRef): void {
  run.cut ??= text;
  run.steps.push({ kind: 'cut', text, at });
}

/** The distinct slots read since `index`. */
export const readsSince = (run: Run, index: number): Slot[] =>
  run.reads.length > index ? [...new Set(run.reads.slice(index))] : [];
