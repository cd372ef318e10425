import { describe, expect, test } from 'vitest';
import { flowXml, namesAt, stepOf, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { comparable } from '../../test/standin/org/comparable.ts';
import { createOrgApi } from '../../test/standin/org/site.ts';
import { transportTo } from '../../test/standin/org/transport.ts';
import { LiveOrg } from '../org/live/live-org.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildOverview } from './build.ts';
import { shownSteps } from './export/labels.ts';

function served(files, switches) {
  const api = createOrgApi({ folder: writeFolder(files) });
  Object.assign(api.switches, switches);
  return new LiveOrg(transportTo(api));
}

/** The overview through the API, which must be the folder's too. */
async function overviewOf(files, object, switches) {
  const live = await buildOverview(served(files, switches), object);
  expect(comparable(live)).toEqual(
    comparable(await buildOverview(new FolderOrg(writeFolder(files)), object)),
  );
  return live;
}

const trigger = (name, object, body = '') => ({
  [`${name}.trigger`]: `trigger ${name} on ${object} (before insert, before update) {\n${body}\n}`,
});

describe('roll-ups', () => {
  const rollUp = (parent, key) => ({
    [`objects/${parent}/fields/Total__c.field-meta.xml`]: xml('CustomField', {
      summaryForeignKey: key,
      summaryOperation: 'count',
    }),
  });

  test.each([
    ['Quote.OpportunityId', 'Opportunity'],
    ['Order.ContractId', 'Contract'],
    ['OrderItem.OrderId', 'Order'],
  ])('over %s are found on %s', async (key, parent) => {
    const [child] = key.split('.');
    const overview = await overviewOf(rollUp(parent, key), child);
    expect(stepOf(overview, 'delete', 'roll-ups').items).toMatchObject([
      { name: 'Total__c', object: parent },
    ]);
  });

  test.each(['Opportunity.Total__c', 'Opportunity'])(
    'are found by a user who cannot see %s',
    async (hidden) => {
      const files = rollUp('Opportunity', 'Quote.OpportunityId');
      const overview = await overviewOf(files, 'Quote', { undescribed: [hidden] });
      expect(namesAt(overview, 'insert', 'roll-ups')).toEqual(['Total__c']);
    },
  );

  test('are unknown, not none, to a user who cannot see the child', async () => {
    const org = served(rollUp('Opportunity', 'Quote.OpportunityId'), { undescribed: ['Quote'] });
    expect(stepOf(await buildOverview(org, 'Quote'), 'insert', 'roll-ups')).toMatchObject({
      state: 'unreadable',
      reason: expect.stringContaining('parents of Quote'),
    });
  });
});

describe('a name that is saved as another object', () => {
  const duplicateRule = xml('DuplicateRule', { isActive: true, masterLabel: 'Same' });
  const people = {
    ...trigger('OnAccount', 'Account'),
    ...trigger('OnContact', 'Contact'),
    'objects/PersonAccount/PersonAccount.object-meta.xml': xml('CustomObject', {}),
    'duplicateRules/PersonAccount.Same_Person.duplicateRule-meta.xml': duplicateRule,
    'duplicateRules/Account.Same_Firm.duplicateRule-meta.xml': duplicateRule,
  };

  test("a person account's duplicate rule is under Account", async () => {
    const { items } = stepOf(await overviewOf(people, 'Account'), 'insert', 'duplicate-rules');
    expect(items.map(({ name, details }) => [name, details])).toEqual([
      ['Same_Firm', undefined],
      ['Same_Person', [{ label: 'Runs', text: 'Only for person accounts' }]],
    ]);
  });

  test("PersonAccount has Account's overview, and says so", async () => {
    const { note, ...overview } = await overviewOf(people, 'personaccount');
    expect(overview).toEqual(await buildOverview(served(people), 'Account'));
    expect(note).toContain('saved as an Account');
  });

  const rule = xml('ValidationRule', { active: true });
  const activities = {
    ...trigger('OnTask', 'Task', 'for (Task one : Trigger.new) insert new Case();'),
    ...trigger('OnEvent', 'Event'),
    'objects/Task/validationRules/A.validationRule-meta.xml': rule,
    'objects/Task/validationRules/B.validationRule-meta.xml': rule,
    'objects/Event/validationRules/A.validationRule-meta.xml': rule,
    'objects/Event/validationRules/C.validationRule-meta.xml': rule,
  };

  test('Activity has what runs for Task and for Event, and keeps the two apart', async () => {
    const overview = await overviewOf(activities, 'Activity');
    expect(overview).toMatchObject({ object: 'Activity', savedAs: ['Task', 'Event'] });
    expect(overview.triggers.map(({ name, on }) => `${on} ${name}`)).toEqual([
      'Task OnTask',
      'Event OnEvent',
    ]);
    const { items } = stepOf(overview, 'update', 'validation-rules');
    expect(items.map(({ name, on, unorderedGroup }) => `${on} ${name} ${unorderedGroup}`)).toEqual([
      'Task A 1',
      'Task B 1',
      'Event A 2',
      'Event C 2',
    ]);
    const rules = overview.findings.map(({ rule }) => rule);
    expect(rules).toContain('dml-in-loop');
    expect(rules).not.toContain('multiple-triggers');
  });

  test("Activity's step is unreadable if either object's is, and pending until both are read", async () => {
    const reports = [];
    const org = served(activities, { undescribed: ['Event'] });
    const overview = await buildOverview(org, 'Activity', { onProgress: (one) => reports.push(one) });
    expect(stepOf(overview, 'insert', 'roll-ups').state).toBe('unreadable');
    expect(stepOf(reports[0].overview, 'insert', 'roll-ups').state).toBe('pending');
    expect(reports.at(-1)).toEqual({
      overview,
      traced: true,
      done: reports[0].total,
      total: reports[0].total,
    });
  });
});

describe('a process that a platform event starts', () => {
  const setting = (name, stringValue) => ({ name, value: { stringValue } });
  const process = (event) =>
    xml('Flow', {
      label: 'On shipping',
      processType: 'CustomEvent',
      status: 'Active',
      processMetadataValues: [setting('EventType', event), setting('ObjectType', 'Asset')],
    });

  test.each(['Shipped__e', 'BatchApexErrorEvent'])(
    'runs on %s, not on the record it finds',
    async (event) => {
      const files = { 'Ship.flow': process(event) };
      const overview = await overviewOf(files, event);
      expect(namesAt(overview, 'insert', 'processes')).toEqual(['Ship']);
      expect(overview.operations.update.flatMap(({ items }) => items)).toEqual([]);
      expect(namesAt(await overviewOf(files, 'Asset'), 'insert', 'processes')).toEqual([]);
    },
  );

  test('and that its package hides is in doubt only for events', async () => {
    const org = served({ 'pkg__Ship.flow': process('Shipped__e') });
    expect(stepOf(await buildOverview(org, 'Shipped__e'), 'insert', 'processes').reason).toContain(
      'pkg__Ship',
    );
    expect(stepOf(await buildOverview(org, 'Asset'), 'insert', 'processes').state).toBe('read');
  });
});

describe('entitlement processes', () => {
  const process = (fields) => xml('EntitlementProcess', { active: true, ...fields });
  const files = {
    'gold support_v2.entitlementProcess': process({
      name: 'Gold',
      milestones: [{ milestoneName: 'Reply' }, { milestoneName: 'Solve' }],
    }),
    'old.entitlementProcess-meta.xml': process({ active: false, SObjectType: 'Case' }),
    'repair.entitlementProcess-meta.xml': process({ SObjectType: 'WorkOrder' }),
  };

  test('are listed under their own object', async () => {
    expect(stepOf(await overviewOf(files, 'Case'), 'update', 'entitlement-rules')).toMatchObject({
      state: 'read',
      items: [
        {
          name: 'gold support_v2',
          label: 'Gold',
          active: true,
          setupPath: expect.stringContaining('SlaProcess'),
        },
        { name: 'old', active: false },
      ],
    });
    expect(namesAt(await overviewOf(files, 'WorkOrder'), 'insert', 'entitlement-rules')).toEqual(['repair']);
  });

  test('show their milestones in a folder', async () => {
    const overview = await buildOverview(new FolderOrg(writeFolder(files)), 'Case');
    expect(stepOf(overview, 'insert', 'entitlement-rules').items[0].details).toContainEqual({
      label: 'Milestones',
      text: 'Reply; Solve',
    });
  });

  test('are none in an org without the feature, but unknown to a user who may not see Setup', async () => {
    const stateIn = async (org) =>
      stepOf(await buildOverview(org, 'Case'), 'insert', 'entitlement-rules').state;
    expect(await stateIn(served({ 'A.flow': flowXml() }))).toBe('read');
    expect(await stateIn(served(files, { unsupportedTypes: ['SlaProcess', 'EntityDefinition'] }))).toBe(
      'unreadable',
    );
  });
});

describe('a step that cannot apply to the object', () => {
  const files = { ...trigger('A', 'Deal__c'), ...trigger('B', 'WorkOrder') };
  const hiddenIn = ({ operations: { insert } }) =>
    insert.filter((step) => !shownSteps(insert).includes(step)).map(({ step }) => step.replace('-rules', ''));

  test.each([
    ['Case', ['duplicate']],
    ['Lead', ['escalation', 'entitlement']],
    ['WorkOrder', ['duplicate', 'assignment', 'auto-response', 'escalation']],
    ['Deal__c', ['assignment', 'auto-response', 'escalation', 'entitlement']],
  ])('stays in the JSON of %s, but is not shown', async (object, hidden) => {
    const overview = await overviewOf(files, object);
    expect(overview.operations.insert).toHaveLength(15);
    expect(hiddenIn(overview)).toEqual(hidden);
  });

  test('is shown after all if it holds something, or could not be read', async () => {
    const more = { ...files, 'x.entitlementProcess': xml('EntitlementProcess', { SObjectType: 'Incident' }) };
    const org = served(more, { unsupportedTypes: ['DuplicateRule'] });
    expect(hiddenIn(await buildOverview(org, 'Incident'))).toEqual([
      'assignment',
      'auto-response',
      'escalation',
    ]);
  });
});
