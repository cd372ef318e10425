import type { EffectNode, SourceRef } from '../model.ts';
import type { ApexClass, Field } from '../program/classes.ts';

/** What one run of the engine records. The report and the findings are both read from it. */
export type Step = CallStep | Region | Effect | Mark;

export interface CallStep {
  kind: 'call';
  /** `initialiser` stands for code that has no name of its own. */
  role: 'method' | 'constructor' | 'accessor' | 'initialiser';
  name: string;
  at: SourceRef;
  /** The class that declares it, and the line there. Absent when it is outside the source. */
  declared?: { owner: ApexClass; line: number };

  plumbing: boolean;
  /** A constructor that the class does not declare. */
  implicit?: boolean;
  note?: string;
  steps: Step[];
  /** It was not run again: its steps are those of this earlier or enclosing call. */
  sameAs?: CallStep;
}

export interface Region {
  kind: 'region';
  /**
   * `loop`: once for each of a number of things that depends on data. `once`: behind a cache or flag that it sets.
   * `last`: on a path that leaves its loop. `async`: in a later transaction. `idle`: over an empty collection.
   */
  runs: 'loop' | 'once' | 'last' | 'async' | 'idle';
  at?: SourceRef;
  steps: Step[];
}

export interface Effect {
  kind: EffectNode['kind'];
  at: SourceRef;
  /** Of DML, only the verb. */
  text: string;
  object?: string;
  /** DML that is only registered here, and sent later in bulk. */
  deferred?: true;
}

/** A fact that only the findings need. */
export type Mark = { at: SourceRef } & (
  | { kind: 'guard-test'; field: Field }
  /** `raised` is false where it is put back to its first value, or emptied. */
  | { kind: 'guard-set'; field: Field; raised: boolean; startsNull?: boolean }
  | { kind: 'record-write' | 'failed-assert' }
  /** `certain` is false where the org may have what this folder lacks. */
  | { kind: 'bad-handler'; text: string; certain: boolean }
);

const MARKS = new Set(['guard-test', 'guard-set', 'record-write', 'failed-assert', 'bad-handler']);

export const isMark = (step: Step): step is Mark => MARKS.has(step.kind);

/** Such as "update Contact". */
export const describeEffect = ({ kind, text, object }: Effect) =>
  kind === 'query' && object
    ? `SELECT … FROM ${object}`
    : kind === 'dml' && object
      ? `${text} ${object}`
      : text;
