// These fail when a reader gains a request that the check does not try. Add the reader to run-readers.ts.
import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { markedOrg } from '../../test/fixtures/marked-org.ts';
import { transportTo } from '../../test/standin/org/transport.ts';
import { buildCascade } from '../cascade/build.ts';
import { cacheOver } from '../org/live/cache.ts';
import { LiveOrg } from '../org/live/live-org.ts';
import { orgCacheStore } from '../org-door/cache-store.ts';
import { buildOverview } from '../overview/build.ts';
import { buildWholeOrg } from '../whole-org/build.ts';
import { checkOrg } from './check-org.ts';
import { kindOf, queryAt } from './request-kinds.ts';

/** The paths that `work` asks for, also those within a composite request. */
async function pathsOf(api, work) {
  const paths = [];
  const { send } = transportTo(api);
  await work({
    send(request, signal) {
      paths.push(request.path, ...(request.composite ?? []));
      return send(request, signal);
    },
  });
  return paths;
}

/** Two requests have the same shape if they differ only in their values. */
const shapeOf = (path) =>
  queryAt(path) && !queryAt(path).includes('__')
    ? queryAt(path).replace(/\([?,]+\)/g, '?')
    : (kindOf(path) ?? path);

/** Each way in which the panel reads an org. */
const USES = {
  objects: (org) => org.objects(),
  fields: (org) => org.fields('Zqx_Line__c'),
  objectsWithField: (org) => org.objectsWithField('Parent__c'),
  objectBehind: (org, api) => org.objectBehind(api.rows('CustomField')[0].Id),
  async open(org, api) {
    const { id } = api.objects().find(({ name }) => name === 'Zqx_Line__c');
    for (const object of [id, id, 'Zqx__e', 'Case']) await buildOverview(org, object);
  },
  openMany: (org) => buildCascade(org, 'Zqx_Line__c').then(() => buildWholeOrg(org)),
  source: (org) =>
    Promise.all([
      org.source({ kind: 'class', name: 'Zqx0' }),
      org.source({ kind: 'trigger', name: 'ZqxOnLine' }),
    ]),
  part: (org) =>
    Promise.all([
      org.part({ kind: 'flow', name: 'Zqx_Called' }),
      org.part({ kind: 'workflow', name: 'Zqx_Line__c' }),
      org.part({ kind: 'field', name: 'Account.Zqx_Deals__c' }),
    ]),
  classes: (org) => org.classes(['Zqx1']),
  recentLogs: (org) => org.recentLogs(),
  logText: (org, api) => org.logText(api.rows('ApexLog')[0].Id),
};

test('each method of a live org is used here', () => {
  expect(['constructor', ...Object.keys(USES)].sort()).toEqual(
    Object.getOwnPropertyNames(LiveOrg.prototype).sort(),
  );
});

test.each([{}, { objectIdsInTables: true, nullEntityDefinitions: true }])(
  'the check makes every request that the panel makes, and knows its kind (%j)',
  async (switches) => {
    const api = markedOrg(switches);
    const checked = new Set((await pathsOf(api, checkOrg)).map(shapeOf));
    const used = await pathsOf(api, async (transport) => {
      const org = new LiveOrg(transport, { cache: cacheOver(orgCacheStore(JSON.stringify(switches))) });
      for (const use of Object.values(USES)) await use(org, api);
    });
    expect(new Set(used.map(shapeOf)).size).toBeGreaterThan(45);
    expect(used.map(shapeOf).filter((shape) => !checked.has(shape))).toEqual([]);
    expect(used.filter((path) => !kindOf(path))).toEqual([]);
  },
);

test("the check makes every query in the readers' source, also one that no test org leads to", async () => {
  const sources = import.meta.glob(['../org/**/*.ts', '!../org/**/*.test.ts'], {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const written = Object.values(sources).flatMap((source) =>
    [...source.matchAll(/'(SELECT [^']*)'|`(SELECT [^`]*)`/g)].map(
      ([, plain, template]) => plain ?? template,
    ),
  );
  const made = (await pathsOf(markedOrg(), checkOrg)).filter(kindOf).map(queryAt);
  const isMade = (query) => {
    const fixed = query.replace(/\s+/g, ' ').split(/\$\{.*?\}/);
    const pattern = new RegExp(`^${fixed.map((text) => text.replace(/[.()]/g, '\\$&')).join('.*')}`);
    return made.some((one) => pattern.test(one));
  };
  expect(written.length).toBeGreaterThan(30);
  expect(written.filter((query) => !isMade(query))).toEqual([]);
});
