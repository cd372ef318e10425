import type { MessagePort } from 'node:worker_threads';
import { examine } from '../../overview/build.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { type Assignment, type Delivery, take } from './protocol.ts';

/** Examines objects until none is left. An error ends the thread, and the main one then meets and reports it. */
export async function workOn(assignment: Assignment, port: MessagePort): Promise<void> {
  const { folder, scope, objects } = assignment;
  const org = new FolderOrg(folder);
  const readers = await org.openMany();
  for (const index of take(assignment)) {
    const examined = await examine(await readers.open(objects[index] as string), { scope });
    port.postMessage({ index, examined, overwritten: org.overwritten() } satisfies Delivery);
  }
}
