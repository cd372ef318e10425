import { expect, test } from 'vitest';
import {
  act,
  create,
  flow,
  folderOf,
  idleApex,
  onAccount,
  processOnAccount,
  subflow,
  update,
  wait,
} from '../../test/fixtures/flow-builder.ts';
import { behindApi } from '../../test/fixtures/small-org.ts';
import { xml } from '../../test/fixtures/source-folder.ts';
import { traceAutomation } from '../declarative/trace.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { flows } from './automations/flows.ts';
import { AUTOMATION_TYPES } from './automations/list.ts';

const FILES = {
  Main: onAccount(
    [
      ...[
        '$Record.Lab__r',
        '$Record.Calls__r',
        '$Record.Opportunities',
        '$Record.pay__Contact__r',
        '$Record.Mystery__r',
      ].map((related) => update(related, { Name: 1 })),
      ...['One', 'Two', 'pay__Fees'].map((name) => subflow(name)),
      ...['Account.Open', 'Note', 'Gone'].map((name) => act('quickAction', name)),
    ],
    { later: [create(['Task'], { IsReminderSet: true })] },
  ),
  One: flow([subflow('Three')]),
  Two: flow([subflow('Four')]),
  Three: flow([create(['Case'])]),
  Four: flow([create(['Lead'])], { status: 'Draft' }),
  Unreached: flow([create(['Event'])]),
  Inactive: onAccount([create(['Event'])], { status: 'Obsolete' }),
  Process: processOnAccount([wait([create(['Task'])])]),
  'flows/pay__Fees.flow-meta.xml': flow([]),
  'objects/Account/fields/Lab__c.field-meta.xml': xml('CustomField', { referenceTo: 'Place__c' }),
  'objects/Visit__c/fields/To__c.field-meta.xml': xml('CustomField', {
    referenceTo: 'Account',
    relationshipName: 'Calls',
  }),
  'quickActions/Account.Open.quickAction-meta.xml': xml('QuickAction', {
    type: 'Create',
    targetObject: 'Case',
  }),
  'quickActions/Note.quickAction-meta.xml': xml('QuickAction', { type: 'LogACall' }),
  'workflows/Account.workflow-meta.xml': xml('Workflow', {
    fieldUpdates: { fullName: 'Flag', field: 'Site', operation: 'Literal', literalValue: 1 },
    rules: {
      fullName: 'Rule',
      active: true,
      formula: true,
      triggerType: 'onAllChanges',
      actions: { name: 'Flag', type: 'FieldUpdate' },
    },
  }),
};

/** The work of each of Account's active automations. */
async function traceAll(org, types = AUTOMATION_TYPES) {
  const reader = await org.open('Account');
  const readings = await Promise.all(types.map((type) => reader.automations(type, { activeOnly: true })));
  const around = { catalogue: reader.catalogue, invoke: idleApex };
  const active = readings.flatMap(({ found }) => found).filter(({ item }) => item.active);
  return Promise.all(
    active.map((one) => traceAutomation(one, { object: 'Account', operation: 'update' }, around)),
  );
}

const readsOf = (api, pattern) =>
  api.calls.flatMap(({ reads }) => reads).filter((read) => pattern.test(read));

test('a folder and the API give the same work, and the API is asked level by level for what is reached', async () => {
  const folder = folderOf(FILES);
  const { api, org } = behindApi(folder);
  api.switches.unlockedPackages = ['pay'];
  const works = await traceAll(org);
  expect(works).toEqual(await traceAll(new FolderOrg(folder)));
  const saved = works[0].facts.filter(({ kind }) => kind === 'save').map(({ object }) => object ?? '?');
  expect(saved.join(' ')).toBe('Place__c Visit__c Opportunity Contact ? Case Lead Case Task');
  expect(readsOf(api, /ApiName IN/).map((read) => read.split(' IN ')[1])).toEqual([
    "('Fees','One','Two')",
    "('Four','Three')",
  ]);
  expect(readsOf(api, /sobjects\/Flow\//)).toHaveLength(7);
});

test('an org tells a missing flow from a hidden one, and from one that it will not give', async () => {
  const { api, org } = behindApi(folderOf({ ...FILES, pay__Hidden: onAccount([create(['Case'])]) }));
  const { catalogue } = await org.open('Account');
  const found = await Promise.all(['Gone', 'Fees', 'pay.fees', 'TWO'].map((name) => catalogue.flow(name)));
  expect(found.map(({ state }) => state)).toEqual(['missing', 'missing', 'hidden', 'read']);
  const hidden = (await traceAll(org, [flows])).at(-1);
  expect(hidden).toMatchObject({ calls: [{ kind: 'hidden' }], facts: [{ kind: 'unseen' }] });
  api.switches.unsupportedTypes = ['FlowDefinitionView'];
  expect(await catalogue.flow('One')).toMatchObject({
    state: 'hidden',
    reason: expect.stringMatching(/Setup/),
  });
});

test('a list of flows that may have been cut short is not trusted', async () => {
  const others = Array.from({ length: 199 }, (_, index) => [
    `F${index}`,
    flow([], { start: { object: 'Case' } }),
  ]);
  const { api, org } = behindApi(folderOf({ Main: onAccount([]), ...Object.fromEntries(others) }));
  expect(await traceAll(org, [flows])).toHaveLength(1);
  expect(readsOf(api, /QualifiedApiName = 'Account' AND IsActive/)).toHaveLength(1);
});
