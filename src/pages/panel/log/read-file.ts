import { wrap } from 'comlink';
import type { Log } from '../../../logs/read-log.ts';
import { unwrap } from '../../../org-door/outcome.ts';
import type { ReadInWorker } from './worker.ts';

/** Each file has a worker of its own, so that none of its text outlasts the reading. */
export async function readFile(file: Blob): Promise<Log> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => {
    worker.addEventListener('error', ({ message = 'it could not start' }) =>
      reject(new Error(`The reader stopped: ${message}.`)),
    );
  });
  try {
    return unwrap(await Promise.race([wrap<ReadInWorker>(worker)(file), crashed]));
  } finally {
    worker.terminate();
  }
}
