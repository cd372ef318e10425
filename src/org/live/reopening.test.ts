import 'fake-indexeddb/auto';
import { afterEach, expect, test } from 'vitest';
import { stepOf, writeFolder, xml } from '../../../test/fixtures/source-folder.ts';
import { useVirtualTime } from '../../../test/fixtures/virtual-time.ts';
import { createOrgApi } from '../../../test/standin/org/site.ts';
import { transportTo } from '../../../test/standin/org/transport.ts';
import { clearOrgCache, orgCacheStore } from '../../org-door/cache-store.ts';
import { buildOverview } from '../../overview/build.ts';
import { cacheOver } from './cache.ts';
import { LiveOrg } from './live-org.ts';

useVirtualTime();
afterEach(clearOrgCache);

/** As a newly opened panel would have it. */
function connect(api, transport = transportTo(api)) {
  api.calls.length = 0;
  return new LiveOrg(transport, { cache: cacheOver(orgCacheStore('00D')) });
}

const overviewOf = (api, object = 'Account') => buildOverview(connect(api), object);
const readsOf = (api) => api.calls.flatMap(({ reads }) => reads);
const downloads = (api) =>
  readsOf(api).flatMap((read) => /Body FROM ApexClass.*\((.*)\)/.exec(read)?.[1] ?? []);

/** Notes how many round trips, one after the other, each answer has needed. */
function countingTrips(api) {
  const counter = { trips: 0 };
  const { send } = transportTo(api);
  counter.send = async (request, signal) => {
    const trip = counter.trips + 1;
    const response = await send(request, signal);
    counter.trips = Math.max(counter.trips, trip);
    return response;
  };
  return counter;
}

/** Opens Account with an analysis that asks one question of each kind. `ran` says whether it was needed. */
async function analyse(api, key = 'key') {
  const reader = await connect(api).open('Account');
  let ran = false;
  const result = await reader.analyse(
    'triggers',
    (await reader.triggers()).found,
    Promise.resolve(key),
    async ({ library }) => {
      ran = true;
      await library.configRows('Trigger_Action__mdt');
      await library.existingFlows(['Account_Archive']);
      return (await library.classes(['AccountService', 'ContactService', 'NotYet'])).map(({ body }) => body);
    },
  );
  await reader.close();
  return { ran, result };
}

test("the demo org's Account takes at most 15 calls, and shows its triggers within three round trips", async () => {
  const api = createOrgApi();
  const transport = countingTrips(api);
  const tripsWithTriggers = [];
  const onProgress = ({ overview }) =>
    overview.triggers.length > 0 && tripsWithTriggers.push(transport.trips);
  await buildOverview(connect(api, transport), 'Account', { onProgress });
  expect(api.calls.length).toBeLessThanOrEqual(15);
  expect(tripsWithTriggers[0]).toBeLessThanOrEqual(3);
});

test('reopening gives the same overview in at most 8 calls, and downloads no class', async () => {
  const api = createOrgApi();
  const cold = await overviewOf(api);
  for (const _ of ['second', 'third']) {
    expect(await overviewOf(api)).toEqual(cold);
    expect(api.calls.length).toBeLessThanOrEqual(8);
    expect(downloads(api)).toEqual([]);
  }
});

test('reopening asks everything before the first answer arrives', async () => {
  const api = createOrgApi();
  await overviewOf(api);
  await overviewOf(api);
  const needed = api.calls.length;
  const { send } = transportTo(api);
  const held = [];
  const answerAllAtOnce = async (request, signal) => {
    await new Promise((release) => held.push(release) === needed && held.map((one) => one()));
    return send(request, signal);
  };
  await buildOverview(connect(api, { send: answerAllAtOnce }), 'Account');
  expect(held).toHaveLength(needed);
});

test('hundreds of rules are read once, and an edited one again', async () => {
  const validationRules = Array.from({ length: 300 }, (_, index) => ({
    fullName: `R${index}`,
    errorConditionFormula: 'A',
  }));
  const api = createOrgApi({
    folder: writeFolder({ 'Account.object': xml('CustomObject', { validationRules }) }),
  });
  await overviewOf(api);
  Object.assign(api.rows('ValidationRule')[0], {
    LastModifiedDate: 'later',
    Metadata: { errorConditionFormula: 'B' },
  });
  const { items } = stepOf(await overviewOf(api), 'insert', 'validation-rules');
  expect(items.map(({ details }) => details[0].text).join('')).toBe('B'.padEnd(300, 'A'));
  expect(api.calls.length).toBeLessThanOrEqual(8);
});

test('an analysis is kept while nothing that it asked for changes', async () => {
  const api = createOrgApi();
  const { result } = await analyse(api);
  api.editClass('AuditService', (body) => `${body} `);
  expect(await analyse(api)).toEqual({ ran: false, result });
  expect((await analyse(api, 'another key')).ran).toBe(true);
  expect(downloads(api)).toEqual([]);
});

test('a changed class is noticed, and only it is downloaded', async () => {
  const api = createOrgApi();
  const { result } = await analyse(api);
  api.editClass('ContactService', () => 'class ContactService {}');
  expect(await analyse(api)).toEqual({ ran: true, result: [result[0], 'class ContactService {}'] });
  expect(downloads(api)).toEqual(["'contactservice'"]);
});

test('a changed class changes the traces', async () => {
  const api = createOrgApi();
  const reachesOf = ({ triggers }) => triggers[1].events.beforeInsert.reaches;
  expect(reachesOf(await overviewOf(api))).toContain('AccountService.applyDefaults');
  api.editClass('AccountHandler', (body) => body.replace('applyDefaults', 'checkCreditLimits'));
  expect(reachesOf(await overviewOf(api))).toContain('AccountService.checkCreditLimits');
});

const rowNamed = (api, table, name) => api.rows(table).find((row) => (row.Name ?? row.ApiName) === name);

test.each([
  ['a new class', (api) => Object.assign(rowNamed(api, 'ApexClass', 'AuditService'), { Name: 'NotYet' }), 3],
  [
    'a deleted class',
    (api) => Object.assign(rowNamed(api, 'ApexClass', 'AccountService'), { Status: 'Deleted' }),
    1,
  ],
  [
    'an edited trigger',
    (api) => Object.assign(rowNamed(api, 'ApexTrigger', 'AccountTrigger'), { Body: '' }),
    2,
  ],
  [
    'a deactivated trigger',
    (api) => Object.assign(rowNamed(api, 'ApexTrigger', 'AccountTrigger'), { Status: 'Inactive' }),
    2,
  ],
  ['a new configuration row', (api) => api.addRecords('Trigger_Action__mdt', [{ DeveloperName: 'New' }]), 2],
  [
    'a deleted flow',
    (api) => Object.assign(rowNamed(api, 'FlowDefinitionView', 'Account_Archive'), { ApiName: 'X' }),
    2,
  ],
])('%s is noticed', async (_, change, classes) => {
  const api = createOrgApi();
  await analyse(api);
  change(api);
  const { ran, result } = await analyse(api);
  expect([ran, result.length]).toEqual([true, classes]);
});

test('a class is read again when its package turns from unlocked to managed', async () => {
  const api = createOrgApi();
  await analyse(api);
  rowNamed(api, 'ApexClass', 'ContactService').ManageableState = 'installed';
  expect((await analyse(api)).ran).toBe(true);
});

test("another user gets nothing of the first one's", async () => {
  const api = createOrgApi();
  await analyse(api);
  Object.assign(api.switches, { user: 'guest', unsupportedTypes: ['ApexClass'] });
  expect(await analyse(api)).toEqual({ ran: true, result: [] });
  api.switches.unsupportedTypes = [];
  expect((await analyse(api)).result).toHaveLength(2);
  expect(downloads(api)).toHaveLength(1);
});

test('a cache never stands in for an expired login', async () => {
  const api = createOrgApi();
  await overviewOf(api);
  api.fail('login-expired');
  await expect(overviewOf(api)).rejects.toMatchObject({ kind: 'login-expired' });
});

test('an org that has gone back to an older API version is still read', async () => {
  const api = createOrgApi();
  const cold = await overviewOf(api);
  api.switches.apiVersion = 67;
  expect(await overviewOf(api)).toEqual(cold);
});
