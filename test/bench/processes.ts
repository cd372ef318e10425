import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './figures.ts';

const COMMAND = fileURLToPath(new URL('../../dist-cli/orgside.js', import.meta.url));

/** For `node --import`: prints the process's peak memory in kilobytes as it ends. */
export const REPORT_MEMORY =
  'data:text/javascript,import{isMainThread}from"node:worker_threads";if(isMainThread)process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export function timed(program: string, args: string[]) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** Runs the command in a new process. The memory is the peak of the whole process, with all its threads. */
export function runCommand(...args: string[]) {
  const { seconds, stdout, stderr } = timed(process.execPath, ['--import', REPORT_MEMORY, COMMAND, ...args]);
  return { seconds, stdout, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

/** The median time of some runs, and the most memory of any. */
export function costOf(runs: { seconds: number; megabytes: number }[]) {
  const seconds = median(runs.map((run) => run.seconds));
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  return { seconds, megabytes, text: `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB` };
}

/** A row that compares the cost of ten times the work with the usual. */
export const linearRow = (work: string, larger, usual) => ({
  work,
  measured: larger.text,
  baseline: usual.text,
  target: 'time and memory at most linear',
  holds: larger.seconds <= usual.seconds * 10 && larger.megabytes <= usual.megabytes * 10,
});
