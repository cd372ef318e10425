import 'fake-indexeddb/auto';
import { afterEach, expect, test } from 'vitest';
import { behindApi, callsApex, creates, flowOn, rollUp, smallOrg } from '../../test/fixtures/small-org.ts';
import { useVirtualTime } from '../../test/fixtures/virtual-time.ts';
import { DEMO_ORG } from '../../test/standin/org/source.ts';
import { transportTo } from '../../test/standin/org/transport.ts';
import { cacheOver } from '../org/live/cache.ts';
import { LiveOrg } from '../org/live/live-org.ts';
import { clearOrgCache, orgCacheStore } from '../org-door/cache-store.ts';
import { survey } from '../overview/survey.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildCascade } from './build.ts';

useVirtualTime();
afterEach(clearOrgCache);

const subflow = (type, element) => ({ start: { next: 'Do' }, [type]: { name: 'Do', ...element } });

/** Ten objects in a row, so that no two can be read together. Apex, flows, subflows and roll-ups take turns. */
function chain() {
  const org = { flows: {}, apex: [], files: {} };
  for (let index = 0; index < 9; index++) {
    const [own, next] = [`Link${index}__c`, `Link${index + 1}__c`];
    if (index % 3 === 0) {
      org.apex.push(
        `trigger On${index} on ${own} (after insert, after update) { Handler${index}.go(); }`,
        `public class Handler${index} { public static void go() { Service${index}.go(); } }`,
        `public class Service${index} { public static void go() { insert new ${next}(); } }`,
      );
    } else if (index % 3 === 1) {
      org.flows[`Main${index}`] = flowOn(own, 'subflows', { flowName: `Sub${index}` });
      org.flows[`Sub${index}`] = subflow('recordCreates', { object: next });
    } else Object.assign(org.files, rollUp(next, own));
  }
  return smallOrg(org);
}

test.each([
  ['the demo org', () => DEMO_ORG, 'Account'],
  ['a chain', chain, 'Link0__c'],
])('a folder and the API give the same cascade for %s', async (_, write, object) => {
  const folder = write();
  const fromFolder = await buildCascade(new FolderOrg(folder), object);
  expect(fromFolder.cascade.insert.length).toBeGreaterThan(2);
  const { api, org } = behindApi(folder);
  // The folder shows what its package's trigger and flow do, so the org must too.
  api.switches.unlockedPackages = ['geo'];
  expect(await buildCascade(org, object)).toEqual(fromFolder);
});

test('ten objects in a row take at most 60 calls, and a flow that none reaches is not read', async () => {
  const { api, org } = behindApi(chain());
  expect((await buildCascade(org, 'Link0__c')).cascade.insert).toHaveLength(9);
  expect(api.calls.length).toBeLessThanOrEqual(60);
  const flowsRead = () =>
    api.calls.flatMap(({ reads }) => reads).filter((read) => read.includes('/sobjects/Flow/'));
  expect(flowsRead()).toHaveLength(6);
  api.calls.length = 0;
  await buildCascade(org, 'Link7__c');
  expect(flowsRead()).toHaveLength(2);
});

test('the order in which objects are read changes no result', async () => {
  const objects = ['Account', 'Contact', 'Subscription__c', 'Onboarding_Requested__e'];
  const inOrder = (org, names) =>
    survey(org, { purpose: 'test', scope: 'everything' }, async (reading) => {
      for (const name of names) await reading.examine(name);
      return Promise.all(objects.map((name) => reading.examine(name)));
    });
  for (const open of [() => new FolderOrg(DEMO_ORG), () => behindApi(DEMO_ORG).org]) {
    const alone = [];
    for (const [index, name] of objects.entries()) alone.push((await inOrder(open(), [name]))[index]);
    expect(await inOrder(open(), objects.toReversed())).toEqual(alone);
  }
});

const KEPT = {
  flows: {
    Main: flowOn('Account', 'subflows', { flowName: 'Sub' }),
    Sub: subflow('actionCalls', callsApex('', 'Opener', { kind: { stringValue: 'contact' } }).actionCalls),
  },
  apex: [
    "public class Opener { @InvocableMethod public static void go(List<String> kinds) { if (kinds[0] == 'contact') Helper.go(); else insert new Lead(); } }",
    'public class Helper { public static void go() { insert new Contact(); } }',
    'trigger OnContact on Contact (after insert) { insert new Task(); }',
  ],
};
const changing = (from, to) => JSON.parse(JSON.stringify(KEPT).replace(from, to));

test.each([
  ['a class under an action', changing('new Contact()', 'new Lead()')],
  ['the action’s class', changing('Helper.go();', 'insert new Lead();')],
  ['an input of the action', changing('"stringValue":"contact"', '"stringValue":"lead"')],
  ['a subflow', { ...KEPT, flows: { ...KEPT.flows, Sub: subflow('recordCreates', { object: 'Lead' }) } }],
  ['a flow', { ...KEPT, flows: { ...KEPT.flows, Main: creates('Account', 'Lead') } }],
  ['a new flow on a further object', { ...KEPT, flows: { ...KEPT.flows, New: creates('Task', 'Lead') } }],
  ['a further object’s trigger', changing('new Task()', 'new Lead()')],
])('a cascade from the cache notices a change of %s', async (_, changed) => {
  const savesIn = async (org) => {
    const { api } = behindApi(smallOrg(org));
    for (const row of api.rows('FlowDefinitionView'))
      if (JSON.stringify(org.flows[row.ApiName]) !== JSON.stringify(KEPT.flows[row.ApiName]))
        row.LastModifiedDate = '2030-01-01T00:00:00.000+0000';
    const live = new LiveOrg(transportTo(api), {
      cache: cacheOver(orgCacheStore('00D')),
    });
    return (await buildCascade(live, 'Account')).cascade.insert.map(({ object }) => object);
  };
  expect(await savesIn(KEPT)).toEqual(['Contact', 'Task']);
  expect(await savesIn(changed)).toContain('Lead');
});
