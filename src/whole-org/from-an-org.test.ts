import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { behindApi, creates, rollUp, smallOrg } from '../../test/fixtures/small-org.ts';
import { xml } from '../../test/fixtures/source-folder.ts';
import { useVirtualTime } from '../../test/fixtures/virtual-time.ts';
import { DEMO_ORG } from '../../test/standin/org/source.ts';
import { cacheOver } from '../org/live/cache.ts';
import { orgCacheStore } from '../org-door/cache-store.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildWholeOrg } from './build.ts';
import { planOrg } from './plan.ts';

useVirtualTime();

const automated = async (org) => (await org.openMany('test')).automated();

const ONE_OF_EACH = {
  flows: {
    Greet: creates('Flowed__c', 'Line__c'),
    Process: {
      processType: 'Workflow',
      start: {},
      processMetadataValues: { name: 'ObjectType', value: { stringValue: 'Processed__c' } },
    },
  },
  apex: ['trigger OnIt on Triggered__c (after insert) {}'],
  files: {
    'objects/Checked__c/validationRules/Named.validationRule-meta.xml': xml('ValidationRule', {
      active: false,
    }),
    'Worked__c.workflow': xml('Workflow', { rules: { fullName: 'Rule', active: true } }),
    'PersonAccount.Twins.duplicateRule': xml('DuplicateRule', { isActive: true }),
    'Lead.assignmentRules': xml('AssignmentRules', { assignmentRule: { fullName: 'Route' } }),
    'Case.autoResponseRules': xml('AutoResponseRules', { autoResponseRule: { fullName: 'Reply' } }),
    'Gold.entitlementProcess': xml('EntitlementProcess', { SObjectType: 'WorkOrder' }),
  },
};

test.each([{}, { objectIdsInTables: true, nullEntityDefinitions: true }])(
  'an org lists the same objects as its folder, in a few calls (%j)',
  async (switches) => {
    const folder = smallOrg(ONE_OF_EACH);
    const { api, org } = behindApi(folder);
    Object.assign(api.switches, switches);
    const { found, skipped } = await automated(org);
    expect(found).toHaveLength(9);
    expect(found).toEqual((await automated(new FolderOrg(folder))).found);
    expect(skipped).toEqual([expect.stringContaining('no list of its roll-ups')]);
    expect(api.calls.length).toBeLessThan(12);
  },
);

test('a list that is refused is named, and the others stand', async () => {
  const { api, org } = behindApi(smallOrg(ONE_OF_EACH));
  api.switches.unsupportedTypes = ['WorkflowRule'];
  const { found, skipped } = await automated(org);
  expect(found).toHaveLength(8);
  expect(skipped[0]).toMatch(/^The org's workflow rules could not be listed. You lack the permission/);
});

test('an object with only a roll-up gets its row when a save leads to it', async () => {
  const folder = smallOrg({
    flows: { Add: creates('Account', 'Line__c') },
    files: rollUp('Order__c', 'Line__c'),
  });
  expect((await buildWholeOrg(behindApi(folder).org)).objects).toEqual(
    (await buildWholeOrg(new FolderOrg(folder))).objects,
  );
});

test('the demo org reads as its folder does, near the estimate, and again without its classes and flows', async () => {
  const { api, org } = behindApi(DEMO_ORG, { cache: cacheOver(orgCacheStore('00D')) });
  api.switches.visibleManagedTriggers = true;
  const { calls } = await planOrg(org);
  api.calls.length = 0;
  const whole = await buildWholeOrg(org);
  const first = api.calls.splice(0);
  expect(first.length / calls).toSatisfy((ratio) => ratio > 0.5 && ratio < 2);
  const fromFolder = await buildWholeOrg(new FolderOrg(DEMO_ORG));
  expect(whole.findings).toEqual(fromFolder.findings);
  // An org hides a package's flow.
  const seen = (rows) => rows.map((row) => ({ ...row, reach: { ...row.reach, unseen: undefined } }));
  expect(seen(whole.objects)).toEqual(seen(fromFolder.objects));

  const bodies = (made) =>
    made.flatMap(({ reads }) => reads).filter((read) => /sobjects\/Flow|Body FROM ApexClass/.test(read));
  expect(await buildWholeOrg(org)).toEqual(whole);
  expect(bodies(first)).not.toEqual([]);
  expect(bodies(api.calls)).toEqual([]);
});

const THREE = {
  flows: { A: creates('Account', 'Task'), B: creates('Case', 'Task'), C: creates('Lead', 'Task') },
};

test('cancelling gives what was read, and asks nothing more', async () => {
  const { api, org } = behindApi(smallOrg(THREE));
  const stop = new AbortController();
  const onProgress = ({ done }) => done === 1 && stop.abort(api.calls.length);
  const { objects } = await buildWholeOrg(org, { together: 1, signal: stop.signal, onProgress });
  expect(objects.map(({ state }) => state)).toEqual(['read', 'not-read', 'not-read']);
  expect(objects[1].reasons).toEqual(['The reading was cancelled.']);
  expect(api.calls).toHaveLength(stop.signal.reason);
});

test('once the daily limit is reached, no further object is asked for', async () => {
  const { api, org } = behindApi(smallOrg(THREE));
  const onProgress = ({ done }) => done === 1 && api.fail('daily-limit');
  const { objects } = await buildWholeOrg(org, { together: 1, onProgress });
  expect(objects[2].reasons).toEqual([expect.stringContaining('daily limit')]);
  expect(api.calls.flatMap(({ reads }) => reads).join()).not.toContain("'Lead'");
});
