// The further threads run the built command, as they do for a user.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { writeFolder, xml } from '../../../test/fixtures/source-folder.ts';
import { examine } from '../../overview/build.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { buildWholeOrg } from '../../whole-org/build.ts';
import { run } from '../command.ts';
import { amongThreads } from './share.ts';

const COMMAND = 'dist-cli/orgside.js';
const OBJECTS = Array.from({ length: 14 }, (_, index) => `N${index}__c`);
const rule = xml('ValidationRule', { active: true, errorMessage: 'No' });

const ring = () =>
  writeFolder(
    Object.fromEntries(
      OBJECTS.flatMap((object, index) => [
        [
          `T${index}.trigger`,
          `trigger T${index} on ${object} (after insert) { for (SObject each : Trigger.new) insert new ${OBJECTS[(index + 1) % 14]}(Size__c = 1); }`,
        ],
        [`objects/${object}/validationRules/R.validationRule-meta.xml`, rule],
      ]),
    ),
  );

/** Gives the results, and the objects that this thread examined. Its first waits for `until`. */
async function share(entry, until) {
  const org = new FolderOrg(ring());
  const readers = await org.openMany();
  const alone = async (object) => examine(await readers.open(object), { scope: 'everything' });
  const here = [];
  const results = amongThreads(org, 3, entry)(OBJECTS, 'everything', async (object) => {
    if (here.push(object) === 1) await Promise.resolve().then(() => until(results));
    return alone(object);
  });
  const examined = await Promise.all(results);
  expect(examined).toEqual(await Promise.all(OBJECTS.map(alone)));
  return here;
}

test('while this thread is busy, the others take the rest, and give what it would have', async () => {
  const here = await share(pathToFileURL(COMMAND), (results) => Promise.all(results.slice(1)));
  expect(here).toEqual([OBJECTS[0]]);
});

test('what a thread takes and then fails at is done here', async () => {
  const failing = `import { workerData } from 'node:worker_threads';
    Atomics.add(workerData.taken, 0, 3);
    throw new Error('out of memory');`;
  const ended = once(process, 'worker').then(([thread]) => once(thread, 'error'));
  const here = await share(new URL(`data:text/javascript,${encodeURIComponent(failing)}`), () => ended);
  expect(here).not.toEqual(OBJECTS);
  expect(here.toSorted()).toEqual(OBJECTS.toSorted());
});

test('the object with the most automation is begun first, and still listed by name', async () => {
  const org = new FolderOrg(
    writeFolder({
      'objects/A__c/validationRules/R.validationRule-meta.xml': rule,
      'objects/Z__c/validationRules/R.validationRule-meta.xml': rule,
      'objects/Z__c/validationRules/S.validationRule-meta.xml': rule,
    }),
  );
  const share = vi.fn(amongThreads(org, 1, undefined));
  const { objects } = await buildWholeOrg(org, { share });
  expect(share.mock.calls[0][0]).toEqual(['Z__c', 'A__c']);
  expect(objects.map(({ object }) => object)).toEqual(['A__c', 'Z__c']);
});

test('a reader adopts what another found overwritten', async () => {
  const folder = writeFolder({
    'a/objects/Crate__c.object': xml('CustomObject', { validationRules: { fullName: 'R', active: true } }),
    'b/objects/Crate__c.object': xml('CustomObject', { validationRules: { fullName: 'R', active: false } }),
  });
  const [main, other] = [new FolderOrg(folder), new FolderOrg(folder)];
  await examine(await other.open('Crate__c'), {});
  expect(main.notices()).toEqual([]);
  main.adoptOverwritten(structuredClone(other.overwritten()));
  expect(main.notices()).toEqual([expect.stringContaining('Crate__c.R is in both')]);
});

test.each([[[]], [['N1__c.Size__c']]])('the output for %j is the same for any number of threads', (rest) => {
  const folder = ring();
  const [one, three] = ['1', '3'].map((threads) =>
    execFileSync(process.execPath, [COMMAND, folder, ...rest, '--json', '--threads', threads], {
      stdio: 'pipe',
    }),
  );
  expect(String(one)).toContain('T0');
  expect(String(three)).toBe(String(one));
});

test.each(['0', '17', 'many', '1.5'])('--threads %s is refused', async (threads) => {
  const { status, messages } = await run([ring(), '--threads', threads]);
  expect([status, messages[0]]).toEqual([2, expect.stringContaining('a number from 1 to 16')]);
});
