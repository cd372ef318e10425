import { expect, test } from 'vitest';
import { behindApi, flowOn, inFolder, rollUp, sets, smallOrg } from '../../test/fixtures/small-org.ts';
import { xml } from '../../test/fixtures/source-folder.ts';
import { run } from '../cli/command.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildFieldReport } from './build.ts';

const rates = (value, start, more?) => ({
  ...flowOn(
    'Account',
    'recordUpdates',
    { inputReference: '$Record', inputAssignments: sets('Rating', value) },
    start,
  ),
  ...more,
});
const BEFORE = { triggerType: 'RecordBeforeSave' };
const rule = (name, errorConditionFormula, active = true) => ({
  [`objects/Account/validationRules/${name}.validationRule-meta.xml`]: xml('ValidationRule', {
    fullName: name,
    active,
    errorConditionFormula,
  }),
});

const ORG = {
  flows: {
    After: rates('Warm', { filters: { field: 'Rating', operator: 'IsNull', value: { booleanValue: true } } }),
    Second: rates('Two', { ...BEFORE, recordTriggerType: 'Update' }, { triggerOrder: 20 }),
    Third: rates('Three', BEFORE, { triggerOrder: 30 }),
    Zeroth: rates('One', { ...BEFORE, recordTriggerType: 'Create' }, { triggerOrder: 10 }),
    Old: rates('Gone', BEFORE, { status: 'Obsolete' }),
    Leads: flowOn('Lead', 'recordUpdates', { inputReference: '$Record', inputAssignments: sets('Rating') }),
    Decides: flowOn('Account', 'decisions', {
      rules: [
        {
          name: 'Was',
          conditions: {
            leftValueReference: '$Record__Prior.Rating',
            operator: 'EqualTo',
            rightValue: { stringValue: 'Hot' },
          },
        },
        {
          name: 'Variable',
          conditions: {
            leftValueReference: 'Rating',
            operator: 'EqualTo',
            rightValue: { stringValue: 'Hot' },
          },
        },
      ],
    }),
  },
  apex: [
    `trigger Firms on Account (before update) { for (Account a : Trigger.new) { a.rating = 'Own'; a.put(a.Site, 1); a.geo__Rating__c = 1; } }`,
    'trigger Cases on Case (after insert) { Rater.now(); Rater.soon(); }',
    `trigger Alarms on Alarm__e (after insert) { update new Account(Rating = 'Alarmed'); Gone.go(); }`,
    `public class Rater {
      public static void now() { update new Account(Rating = 'Cold'); }
      @future public static void soon() { update new Account(Rating = 'Later'); }
      public static void fromController() { update new Account(Rating = 'Never'); }
    }`,
  ],
  files: {
    ...rollUp('Account', 'Item__c'),
    ...rule('Needed', 'ISBLANK(TEXT(rating))'),
    ...rule('Off', 'ISBLANK(TEXT(Rating))', false),
    ...rule('Others', `Parent.Rating = "Rating" && Rating__c > 0 && Old_Rating > 0 /* Rating */`),
  },
};

const about = (field, org = inFolder(ORG), object = 'Account') => buildFieldReport(org, { object, field });

test('writers come in running order, own saves first, with later and uncertain ones marked', async () => {
  const { writers } = await about('Rating');
  expect(
    writers.map(({ name, value, later, certain }) =>
      [name, value, later && 'later', !certain && 'uncertain'].filter(Boolean).join(' '),
    ),
  ).toEqual([
    "Zeroth 'One'",
    "Second 'Two'",
    "Third 'Three'",
    "Firms 'Own'",
    'Firms 1 uncertain',
    "After 'Warm'",
    "Alarms 'Alarmed' later",
    "Rater.now 'Cold'",
    "Rater.soon 'Later' later",
  ]);
  expect(writers.find(({ name }) => name === 'Rater.now')).toMatchObject({
    kind: 'apex',
    at: { name: 'Rater', line: 2 },
    saves: [
      {
        object: 'Case',
        operation: 'insert',
        step: 'after-triggers',
        path: [{ name: 'Cases' }, { name: 'Rater.now' }],
      },
    ],
  });
});

test("a roll-up writes its own field, and a package's field is not its namesake", async () => {
  const certain = async (field) =>
    (await about(field)).writers.filter(({ certain }) => certain).map(({ name }) => name);
  expect(await certain('count__c')).toEqual(['Count__c']);
  expect(await certain('geo__Rating__c')).toEqual(['Firms']);
  expect(await certain('Rating__c')).toEqual([]);
});

test('only active conditions react, and only to the whole name on the saved record', async () => {
  const { reactions, outside } = await about('Rating');
  expect(reactions.map(({ name, label }) => `${name}: ${label}`)).toEqual([
    'Needed: Fails when',
    'After: Entry conditions',
    'Decides: Outcome "Was"',
  ]);
  expect(outside.blindSpots).toMatchObject([
    { text: expect.stringContaining('Gone'), objects: ['Alarm__e'] },
  ]);
});

test("a flow's formula is spelt out, and stays text in Markdown", async () => {
  const inputAssignments = { field: 'Rating', value: { elementReference: 'graded' } };
  const flow = {
    ...flowOn('Account', 'recordUpdates', { inputReference: '$Record', inputAssignments }),
    formulas: { name: 'graded', expression: 'IF(a,\n"`<b>", "")' },
  };
  const { output } = await run([
    smallOrg({ flows: { Grade: flow } }),
    'Account.Rating',
    '--format',
    'markdown',
  ]);
  expect(output).toContain(
    '## When Account is saved\n\n- `Grade` (Flow, Do): `` graded = IF(a, "`<b>", "") ``\n  - Account insert and update: After-save flows',
  );
});

test('an inactive flow that an active one calls is uncertain', async () => {
  const flows = {
    Caller: flowOn('Account', 'subflows', { flowName: 'Draft' }),
    Draft: {
      ...flowOn(undefined, 'recordCreates', { object: 'Task', inputAssignments: sets('Subject') }),
      status: 'Draft',
    },
  };
  expect((await about('Subject', inFolder({ flows }), 'Task')).writers).toMatchObject([
    { name: 'Draft', certain: false, doubt: expect.stringContaining('inactive') },
  ]);
});

test.each([
  ['folder', (folder) => new FolderOrg(folder)],
  ['API', (folder) => behindApi(folder).org],
])('in the %s, a custom field that only one object has tells the object of a write', async (_, open) => {
  const declared = ['Account.Own__c', 'Account.Shared__c', 'Lead.Shared__c'].map((name) => {
    const [object, fullName] = name.split('.');
    return [`objects/${object}/fields/${fullName}.field-meta.xml`, xml('CustomField', { fullName })];
  });
  const inputAssignments = [sets('Own__c'), sets('Shared__c')];
  const flows = {
    Up: flowOn('Case', 'recordUpdates', { inputReference: '$Record.Firm__r', inputAssignments }),
  };
  const org = open(smallOrg({ flows, files: Object.fromEntries(declared) }));
  expect((await about('Own__c', org)).writers).toMatchObject([{ name: 'Up', certain: true }]);
  expect((await about('Shared__c', org)).writers).toMatchObject([{ name: 'Up', certain: false }]);
});

test("a field of Activity is a task's and an event's", async () => {
  const apex = ['Task', 'Event'].map(
    (on) => `trigger On${on} on ${on} (before insert) { Trigger.new[0].Kind__c = 1; }`,
  );
  expect((await about('Kind__c', inFolder({ apex }), 'Activity')).writers).toMatchObject([
    { name: 'OnEvent' },
    { name: 'OnTask' },
  ]);
});

test.each([
  ['a small org', () => smallOrg(ORG), 'Rating'],
  ['the demo org', () => 'test/fixtures/demo-org', 'Tier__c'],
])('the folder and the API agree on %s', async (_, folderOf, field) => {
  const folder = folderOf();
  const [read, asked] = [
    await buildFieldReport(new FolderOrg(folder), { object: 'Account', field }, { scope: 'facts' }),
    await about(field, behindApi(folder).org),
  ];
  expect(read.writers.length).toBeGreaterThan(0);
  expect([asked.writers, asked.reactions]).toEqual([read.writers, read.reactions]);
});

test('the command prints the answer, and says what is known of a name that may be wrong', async () => {
  const folder = smallOrg(ORG);
  const { output } = await run([folder, 'account.Rating']);
  for (const text of [
    'WHEN CASE IS SAVED',
    'Cases, line 1 > Rater.now, line 2',
    'LATER',
    'UNCERTAIN',
    'Needed',
    'controllers',
  ])
    expect(output).toContain(text);
  const said = async (name) => {
    const { status, messages } = await run([folder, name, '--json']);
    return [status, messages[0]];
  };
  expect(await said('Account.Cont__c')).toEqual([1, expect.stringContaining('Did you mean Count__c?')]);
  expect(await said('Account.Ratin')).toEqual([
    0,
    expect.stringMatching(/may still exist.*Did you mean Rating/),
  ]);
  expect(await said('Acount.Rating')).toEqual([1, expect.stringContaining('Did you mean Account')]);
  expect(await said('Account.Owner.Name')).toEqual([2, expect.stringContaining('Case.Status')]);
});

test('an object that only a write tells of is not taken for a misspelling of another', async () => {
  const shares = flowOn('Lead', 'recordCreates', { object: 'CaseShare', inputAssignments: sets('RowCause') });
  const files = { 'objects/CaseShare__c/CaseShare__c.object-meta.xml': xml('CustomObject', {}) };
  const org = new FolderOrg(smallOrg({ flows: { Shares: shares }, files }));
  const { writers } = await buildFieldReport(org, { object: 'CaseShare', field: 'RowCause' });
  expect(writers.map(({ name }) => name)).toEqual(['Shares']);
  await expect(buildFieldReport(org, { object: 'CaseShar', field: 'RowCause' })).rejects.toThrow(
    'Did you mean',
  );
});
