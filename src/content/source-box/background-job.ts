const QUIET_MS = 180;
const LONGEST_WAIT_MS = 800;
const SLICE_MS = 4;

/**
 * Runs a job off the keystroke's path: in a pause of typing, or now and then during unbroken typing,
 * and in slices so short that a key never waits. The job yields wherever it may be interrupted.
 * Returns the function that asks for a run.
 */
export function backgroundJob(job: () => Generator<void>, signal: AbortSignal): () => void {
  let timer: number | undefined;
  let firstAsked: number | undefined;
  let steps: Generator<void> | undefined;

  function start(): void {
    firstAsked = undefined;
    const isRunning = Boolean(steps);
    steps = job();
    if (!isRunning) nextSlice();
  }

  const nextSlice = () => requestIdleCallback(runSlice, { timeout: QUIET_MS });

  function runSlice(): void {
    const current = steps;
    const end = performance.now() + SLICE_MS;
    steps = undefined;
    while (current && !signal.aborted && !current.next().done) {
      if (performance.now() < end) continue;
      steps = current;
      nextSlice();
      return;
    }
  }

  return () => {
    firstAsked ??= performance.now();
    clearTimeout(timer);
    timer = window.setTimeout(start, Math.min(QUIET_MS, firstAsked + LONGEST_WAIT_MS - performance.now()));
  };
}
