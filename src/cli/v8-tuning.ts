// V8's settings for the command's process. None of them changes a result.
import { setFlagsFromString } from 'node:v8';

export function tuneV8(): void {
  // The tracer's functions all call each other. Inlining them costs V8 a third of a run's CPU time, and does not repay it.
  setFlagsFromString('--no-turbo-inlining');
  // V8 would let the heap grow fourfold between collections. Collecting sooner runs on a spare core.
  setFlagsFromString('--heap-growing-percent=20');
}

/** With threads on every core, none is spare, so V8 goes back to choosing when it collects. */
export function tuneV8ForThreads(): void {
  setFlagsFromString('--heap-growing-percent=0');
}
