import { describe, expect, test } from 'vitest';
import { flowXml, namesAt, stepOf, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { comparable } from '../../test/standin/org/comparable.ts';
import { createOrgApi } from '../../test/standin/org/site.ts';
import { DEMO_ORG } from '../../test/standin/org/source.ts';
import { transportTo } from '../../test/standin/org/transport.ts';
import { LiveOrg } from '../org/live/live-org.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildOverview } from './build.ts';

function served(folder, switches) {
  const api = createOrgApi({ folder });
  // The folder holds the source of a managed trigger, which an org would hide.
  Object.assign(api.switches, { visibleManagedTriggers: true, ...switches });
  return new LiveOrg(transportTo(api));
}

const detailsOf = (item) => Object.fromEntries(item.details.map(({ label, text }) => [label, text]));

describe.each([
  ['a folder', (folder) => new FolderOrg(folder)],
  ['a live org', served],
])('in %s', (_, open) => {
  const demo = (object) => buildOverview(open(DEMO_ORG), object);
  const overviewOf = (files, object = 'Account') => buildOverview(open(writeFolder(files)), object);

  test('an insert has every step in the order of execution', async () => {
    const { operations } = await demo('Account');
    const rows = operations.insert.map(({ step, state, items }) => [
      step,
      state,
      ...items
        .filter(({ kind }) => kind !== 'async-apex')
        .map(({ name, active }) => (active ? name : `(${name})`)),
    ]);
    expect(rows).toEqual([
      ['before-save-flows', 'read', 'Account_Set_Tier', 'Account_Format_Phone'],
      ['before-triggers', 'read', 'AccountTrigger', 'GeocodeAccount', '(AccountLegacy)'],
      ['validation-rules', 'read', 'Billing_Country_Required', 'Credit_Limit_Not_Negative', '(Fax_Required)'],
      ['duplicate-rules', 'read', 'Same_Name_And_City'],
      ['after-triggers', 'read', 'AccountActions', 'AccountTrigger'],
      ['assignment-rules', 'read'],
      ['auto-response-rules', 'read'],
      ['workflow-rules', 'read', 'Review large credit limits', '(Review every new account)'],
      ['escalation-rules', 'not-checked'],
      ['processes', 'read', 'Account_Renewal_Reminders'],
      [
        'after-save-flows',
        'read',
        'Account_Welcome_Email',
        'Account_Share_With_Partner',
        '(Account_Score_Draft)',
        'geo__Assign_Territory',
      ],
      ['entitlement-rules', 'read'],
      ['roll-ups', 'read'],
      ['sharing-rules', 'not-checked'],
      ['post-commit', 'read', 'Account_Welcome_Email', 'AccountChanges', 'Review large credit limits'],
    ]);
  });

  test('the triggers are traced, with their findings and the jobs that they start', async () => {
    const overview = await demo('Account');
    expect(overview.triggers[0].events.afterInsert.reaches).toEqual(
      expect.arrayContaining(['AssignCustomerNumber.afterInsert', 'NotifyAccountTeam.afterInsert']),
    );
    expect(overview.classes.map(({ name }) => name)).toContain('SubscriptionSelector');
    expect(overview.findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['update-before-insert', 'soql-in-loop', 'workflow-refire', 'undeclared-event']),
    );
    const jobsOn = (operation) =>
      stepOf(overview, operation, 'post-commit').items.filter(({ kind }) => kind === 'async-apex');
    expect(jobsOn('update')).toMatchObject([{ name: expect.stringContaining('BillingSyncJob') }]);
    expect(jobsOn('insert')).toEqual([]);
    expect(overview.problems).toEqual([]);
  });

  test('a delete and an undelete have only their own steps', async () => {
    const { operations } = await demo('Account');
    const rows = (steps) => steps.map(({ step, items }) => [step, ...items.map(({ name }) => name)]);
    expect(rows(operations.delete)).toEqual([
      ['before-delete-flows', 'Account_Archive'],
      ['before-triggers', 'AccountTrigger'],
      ['after-triggers', 'GeocodeAccount'],
      ['roll-ups'],
      ['post-commit', 'AccountChanges'],
    ]);
    expect(rows(operations.undelete)).toEqual([
      ['after-triggers'],
      ['roll-ups'],
      ['post-commit', 'AccountChanges'],
    ]);
  });

  test('flows run from 1 to 1000, then without a number in any order, then from 1001', async () => {
    const orders = { Late: 1001, tieB: 5, TieA: 5, Last: 1000, LooseB: [], LooseA: [], First: 1 };
    const files = Object.entries(orders).map(([name, triggerOrder]) => [
      `${name}.flow`,
      flowXml({ triggerOrder }),
    ]);
    const { items } = stepOf(await overviewOf(Object.fromEntries(files)), 'update', 'after-save-flows');
    expect(items.map(({ name, unorderedGroup }) => (unorderedGroup ? `~${name}` : name)).join(' ')).toBe(
      'First TieA tieB Last ~LooseA ~LooseB Late',
    );
  });

  test("scheduled flows, and other objects' flows, are left out", async () => {
    const overview = await overviewOf({
      'Nightly.flow': flowXml({ triggerType: 'Scheduled' }),
      'Other.flow': flowXml({ object: 'Contact', description: 'Not for an Account' }),
    });
    expect(
      Object.values(overview.operations).flatMap((steps) => steps.flatMap(({ items }) => items)),
    ).toEqual([]);
  });

  test('flows show their entry conditions and later paths', async () => {
    const overview = await demo('Account');
    expect(detailsOf(stepOf(overview, 'update', 'after-save-flows').items[0])).toEqual({
      'Entry conditions': 'Type = "Customer" AND (Rating = "Cold" OR Needs_Review__c = true)',
      Runs: 'Only when a record changes to meet the conditions',
    });
    expect(detailsOf(stepOf(overview, 'insert', 'post-commit').items[0])).toEqual({
      Path: 'Asynchronous',
      'Scheduled path': '14 days after the save',
    });
  });

  test('a field update runs the active update triggers again, even on an insert', async () => {
    expect(stepOf(await demo('Account'), 'insert', 'workflow-rules').secondPass).toEqual({
      because: ['Review large credit limits'],
      before: ['AccountTrigger'],
      after: ['AccountActions', 'AccountTrigger'],
    });
  });

  test("only an active rule's immediate update of its own record causes a second pass", async () => {
    const update = (name) => ({ name, type: 'FieldUpdate' });
    const rule = (fullName, rest) => ({ fullName, active: true, triggerType: 'onAllChanges', ...rest });
    const workflow = xml('Workflow', {
      fieldUpdates: [
        { fullName: 'Own', field: 'Stage__c' },
        { fullName: 'Parent', field: 'Rating', targetObject: 'Account__c' },
      ],
      rules: [
        rule('New%3A only', { triggerType: 'onCreateOnly', actions: update('Own') }),
        rule('Off', { active: false, actions: update('Own') }),
        rule('On parent', { actions: update('Parent') }),
        rule('Later', { workflowTimeTriggers: { actions: update('Own') } }),
      ],
    });
    const overview = await overviewOf({ 'workflows/Deal__c.workflow': workflow }, 'Deal__c');
    expect(stepOf(overview, 'insert', 'workflow-rules').secondPass.because).toEqual(['New: only']);
    expect(stepOf(overview, 'update', 'workflow-rules').secondPass).toBeUndefined();
  });

  test('a child shows the roll-ups on its parent, for every operation', async () => {
    const overview = await demo('Subscription__c');
    for (const operation of ['insert', 'update', 'delete', 'undelete']) {
      expect(stepOf(overview, operation, 'roll-ups').items).toMatchObject([
        { name: 'Active_Subscriptions__c', object: 'Account' },
        { name: 'Annual_Subscription_Value__c', object: 'Account' },
      ]);
    }
    expect(namesAt(await demo('Opportunity'), 'update', 'roll-ups')).toEqual(['Last_Closed__c']);
  });

  test('a case has assignment rules, and on insert auto-response rules', async () => {
    const overview = await demo('Case');
    expect(namesAt(overview, 'update', 'assignment-rules')).toEqual(['Route by tier', 'Holiday cover']);
    expect(namesAt(overview, 'insert', 'auto-response-rules')).toEqual(['Confirm receipt']);
    expect(namesAt(overview, 'update', 'auto-response-rules')).toEqual([]);
  });

  test('a platform event has only its subscribers', async () => {
    const overview = await demo('onboarding_requested__E');
    expect(namesAt(overview, 'insert', 'after-triggers')).toEqual(['OnboardingRequested']);
    expect(namesAt(overview, 'insert', 'after-save-flows')).toEqual(['Onboarding_Notify_Team']);
    expect(overview.operations).toMatchObject({ update: [], delete: [], undelete: [] });
  });

  test("an object's one file in the Metadata API format gives its rules and roll-ups", async () => {
    const files = {
      'objects/Deal__c.object': xml('CustomObject', {
        label: 'Sale',
        fields: { fullName: 'Lines__c', summaryForeignKey: 'Line__c.Deal__c', summaryOperation: 'count' },
        validationRules: { fullName: 'Small', active: true, errorConditionFormula: 'A < 1 && B' },
      }),
      'objects/Line__c.object': xml('CustomObject', { label: 'Line' }),
    };
    const deal = await overviewOf(files, 'Deal__c');
    expect(deal.label).toBe('Sale');
    expect(stepOf(deal, 'insert', 'validation-rules').items.map(detailsOf)).toEqual([
      { 'Fails when': 'A < 1 && B' },
    ]);
    expect(namesAt(await overviewOf(files, 'Line__c'), 'delete', 'roll-ups')).toEqual(['Lines__c']);
  });

  test('progress shows the triggers before their traces, and a step as pending until it is read', async () => {
    const reports = [];
    const overview = await buildOverview(open(DEMO_ORG), 'Account', {
      onProgress: (one) => reports.push(one),
    });
    expect(stepOf(reports[0].overview, 'insert', 'validation-rules').state).toBe('pending');
    expect(reports.find((one) => one.overview.triggers.length === 4).traced).toBe(false);
    expect(reports.map(({ done }) => done)).toEqual(reports.map((_, index) => index));
    expect(reports.at(-1)).toEqual({
      overview,
      traced: true,
      done: reports[0].total,
      total: reports[0].total,
    });
  });
});

test('every object of the demo org is the same in its folder and through the API', async () => {
  const [folder, live] = [new FolderOrg(DEMO_ORG), served(DEMO_ORG, { unlockedPackages: ['geo'] })];
  const objects = await folder.objects();
  expect(await live.objects()).toEqual(objects);
  expect(objects.map(({ name }) => name)).toContain('AccountChangeEvent');
  for (const { name } of objects) {
    expect(comparable(await buildOverview(live, name))).toEqual(
      comparable(await buildOverview(folder, name)),
    );
  }
});

test('a broken file makes only its own steps unreadable, and they keep their other items', async () => {
  const folder = writeFolder({
    'flows/Good.flow-meta.xml': flowXml(),
    'flows/Cut.flow-meta.xml': flowXml().slice(0, 130),
    'objects/Account/validationRules/Fine.validationRule-meta.xml': xml('ValidationRule', { active: true }),
  });
  const overview = await buildOverview(new FolderOrg(folder), 'Account');
  expect(stepOf(overview, 'insert', 'after-save-flows')).toMatchObject({
    state: 'unreadable',
    reason: expect.stringMatching(
      /^flows.Cut\.flow-meta\.xml could not be read: its XML is broken at line \d+ .*\.$/,
    ),
    items: [{ name: 'Good' }],
  });
  expect(stepOf(overview, 'insert', 'validation-rules')).toMatchObject({
    state: 'read',
    items: [{ name: 'Fine' }],
  });
});
