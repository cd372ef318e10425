import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { firmsWith, loopOver } from '../../test/fixtures/linted-org.ts';
import { writeFolder } from '../../test/fixtures/source-folder.ts';
import { DEMO_ORG } from '../../test/standin/org/source.ts';
import { buildCascade } from '../cascade/build.ts';
import { buildOverview } from '../overview/build.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildWholeOrg } from '../whole-org/build.ts';
import { storeAround } from './around-object.ts';
import { reportPage } from './page.ts';
import { ReportStore } from './store.ts';
import { objectKey, sourceKey } from './stored.ts';

const storeOf = (org, limit?: number) => new ReportStore(org, (findings) => ({ findings }), limit);
const unpack = (packed) => JSON.parse(String(gunzipSync(Buffer.from(packed, 'base64'))));

async function around(folder, object, limit?: number) {
  const org = new FolderOrg(folder);
  return storeAround(org, await buildOverview(org, object), storeOf(org, limit));
}

/** Every place that an answer points to, under whatever name. */
function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const isPlace = ['kind', 'name', 'line'].every((key) => key in value);
  return [...(isPlace ? [value] : []), ...Object.values(value).flatMap(placesIn)];
}

test("the demo org's report holds each object's own cascade, and all that its links lead to", async () => {
  const org = new FolderOrg(DEMO_ORG);
  const store = storeOf(org);
  await store.addWholeOrg(await buildWholeOrg(org, store.filling));
  const { answers, objects } = store.finish();
  for (const { name } of objects) {
    const { cascade } = unpack(answers[objectKey('cascade', name, undefined)]);
    expect(cascade).toEqual((await buildCascade(org, name)).cascade);
    for (const { object } of Object.values(cascade).flat())
      expect(answers).toHaveProperty([objectKey('overview', object, undefined)]);
  }
  const places = Object.values(answers).map(unpack).flatMap(placesIn);
  expect(places.length).toBeGreaterThan(100);
  expect(places.map(sourceKey).filter((key) => !answers[key])).toEqual([]);
});

test("Activity's report holds Task and Event, and no object that they do not lead to", async () => {
  const folder = writeFolder({
    'A.trigger': 'trigger A on Task (after insert) { insert new Case(); }',
    'B.trigger': 'trigger B on Lead (after insert) {}',
  });
  const { objects, start } = await around(folder, 'Activity');
  expect(start.object).toBe('Activity');
  expect(objects.map(({ name }) => name)).toEqual(['Activity', 'Case', 'Event', 'Task']);
});

test('where not all source fits, that of the findings goes in first', async () => {
  const padding = `/* ${'x'.repeat(1000)} */`;
  const folder = writeFolder({
    ...firmsWith(`Aside.run(); ${loopOver()} ${padding}`),
    'Aside.cls': `public class Aside { public static void run() { ${padding} } }`,
  });
  expect((await around(folder, 'Account', 2000)).leftOut).toEqual(['source class  aside']);
});

test('the page is plain ASCII, and nothing in it ends an element early', () => {
  const odd = '</SCRIPT><!--\0é😀';
  const page = reportPage(
    { project: odd },
    { script: `'${odd}'`, style: 'é', licences: `</template>${odd}` },
  );
  expect(page).toMatch(/^[\n -~]+$/);
  expect(page.match(/<\/script|<\/template|<!--/gi)).toEqual(['</script', '</script', '</template']);
  expect(JSON.parse(/id="stored">(.*)<\/script>/.exec(page)[1])).toEqual({ project: odd });
});
