import type { Examined } from '../../overview/assemble.ts';
import type { Scope } from '../../overview/build.ts';
import type { Overwritten } from '../../project/overwrites.ts';

/** What a further thread is started with. */
export interface Assignment {
  folder: string;
  scope: Scope;
  objects: readonly string[];
  /** Shared by all threads: how many of the objects have been taken. */
  taken: Int32Array;
}

/** What a thread sends for each object that it has examined. */
export interface Delivery {
  index: number;
  examined: Examined;
  overwritten: Overwritten[];
}

/** The indexes that fall to this thread. It takes the next only when it is free, so no thread waits for another. */
export function* take({ objects, taken }: Assignment): Generator<number> {
  for (let index = Atomics.add(taken, 0, 1); index < objects.length; index = Atomics.add(taken, 0, 1))
    yield index;
}
