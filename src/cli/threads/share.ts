import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Examined } from '../../overview/assemble.ts';
import type { FolderOrg } from '../../project/folder-org.ts';
import type { Sharing } from '../../whole-org/survey-org.ts';
import { UsageError } from '../arguments.ts';
import type { Flags } from '../flags.ts';
import { tuneV8ForThreads } from '../v8-tuning.ts';
import { type Assignment, type Delivery, take } from './protocol.ts';

/** Each thread parses the classes for itself, so memory grows with their number. */
const [USUAL_THREADS, MAX_THREADS] = [4, 16];
/** A thread must list the folder before it can help, which a few objects do not repay. */
const OBJECTS_PER_THREAD = 6;

export function threadCount({ threads }: Flags): number {
  if (threads === undefined) return Math.min(availableParallelism(), USUAL_THREADS);
  if (/^[1-9]\d*$/.test(threads) && Number(threads) <= MAX_THREADS) return Number(threads);
  throw new UsageError(`--threads takes a number from 1 to ${MAX_THREADS}, not ${threads}.`);
}

/** A result that some thread is still to give. */
function awaited() {
  let give: (result: Promise<Examined> | Examined) => void = () => {};
  const result = new Promise<Examined>((resolve) => {
    give = resolve;
  });
  // The survey takes results in order, so it may come to a failed one only later.
  result.catch(() => {});
  return { result, give };
}

/** Shares a folder's objects among `count` threads, this one included. The others run `entry`. */
export function amongThreads(org: FolderOrg, count: number, entry: URL | undefined): Sharing {
  return (objects, scope, examineHere) => {
    const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const assignment: Assignment = { folder: org.root, scope, objects, taken };
    const open = new Map(objects.map((_, index) => [index, awaited()]));
    const results = [...open.values()].map(({ result }) => result);
    const further = Math.min(count - 1, Math.floor(objects.length / OBJECTS_PER_THREAD));
    const threads = entry
      ? Array.from({ length: further }, () => new Worker(entry, { workerData: assignment }))
      : [];
    if (threads.length > 0) tuneV8ForThreads();

    function give(index: number, result: Promise<Examined> | Examined): void {
      open.get(index)?.give(result);
      open.delete(index);
      if (open.size === 0) for (const thread of threads) thread.terminate();
    }

    async function workHere(indexes: Iterable<number>): Promise<void> {
      for (const index of indexes) {
        const result = examineHere(objects[index] as string);
        give(index, result);
        await Promise.allSettled([result]);
        // Deliveries arrive only between turns of the event loop.
        await nextTurn();
      }
    }

    const ends = threads.map((thread) => {
      thread.on('message', ({ index, examined, overwritten }: Delivery) => {
        org.adoptOverwritten(overwritten);
        give(index, examined);
      });
      // What a thread fails at, even for lack of memory, stays open and is done here in the end.
      thread.on('error', () => {});
      return new Promise((resolve) => thread.once('exit', resolve));
    });
    Promise.all([workHere(take(assignment)), ...ends]).then(() => workHere(open.keys()));
    return results;
  };
}
