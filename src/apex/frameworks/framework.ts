import type { Call, Run } from '../engine/run.ts';
import type { ApexClass } from '../program/classes.ts';
import type { Value } from '../values/value.ts';

/** Answers a call, or returns nothing to leave it to the engine. */
export type Answer = (run: Run, call: Call) => Value | undefined;

/** What the engine cannot learn from an org's source. A model knows its framework by its members, its class names, or both. */
export interface Framework {
  /** For people. */
  name: string;
  /** Whether a class in the source is the framework's own code. */
  owns?(subject: ApexClass): boolean;
  /** The lower-case names of the classes that it stands in for where they are absent or hidden. */
  classNames?: RegExp;
  /** By lower-case method name: calls to answer even when the source is there, since configuration decides them. */
  intercepts?: Record<string, Answer>;
  /** Answers a call whose source is absent or hidden. */
  standIn?: Answer;
  /** Answers for the whole body of a package's hidden trigger, which is the call's class. */
  hiddenTrigger?: Answer;
}
