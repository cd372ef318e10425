import { LARGEST_VERSION, tooLarge } from '../../drafts/limits.ts';
import type { Save } from '../../drafts/routes.ts';
import { sizeOf } from '../../drafts/snapshot.ts';
import { storeSaves } from './save.ts';

interface Batch {
  site: string;
  saves: [Save, ...Save[]];
  stored: Promise<void>;
}

let last: Promise<unknown> = Promise.resolve();
/** The last task, if it is a batch of saves that has not begun. */
let waiting: Batch | undefined;

/** Runs a task after all those before it. */
export function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  waiting = undefined;
  const result = last.then(task, task);
  last = result;
  return result;
}

/** Writes at once when idle. Keystrokes that arrive during a write share the next, so no backlog can build up. */
export function queueSave(site: string, save: Save): Promise<void> {
  if (sizeOf(save.snapshot) > LARGEST_VERSION) {
    throw tooLarge(`it is longer than ${LARGEST_VERSION.toLocaleString('en')} characters`);
  }
  if (waiting?.site === site && waiting.saves[0].writer === save.writer) {
    waiting.saves.push(save);
    return waiting.stored;
  }
  const saves: Batch['saves'] = [save];
  const stored = inTurn(() => {
    if (waiting?.saves === saves) waiting = undefined;
    return storeSaves(site, saves);
  });
  waiting = { site, saves, stored };
  return stored;
}
