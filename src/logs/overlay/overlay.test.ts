import { expect, test } from 'vitest';
import {
  anonymous,
  dml,
  element,
  FINE,
  flow,
  logAt,
  method,
  query,
  read,
  repeat,
  request,
  rules,
  SKIPPED,
  trigger,
  unit,
  validation,
} from '../../../test/fixtures/debug-log.ts';
import { flowXml, writeFolder, xml } from '../../../test/fixtures/source-folder.ts';
import { buildOverview } from '../../overview/build.ts';
import { allNodes } from '../../overview/export/fold.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { layOver } from './overlay.ts';

const create = (name, next) => ({
  name,
  object: 'Task',
  ...(next && { connector: { targetReference: next } }),
});
const rule = xml('ValidationRule', { active: true, errorConditionFormula: 'false' });

const SOURCE = {
  'triggers/Leads.trigger': 'trigger Leads on Lead (after update) { Work.run(); Work.other(); }',
  'triggers/Quiet.trigger': 'trigger Quiet on Lead (after update) { Work.find(); }',
  'triggers/geo__Hidden.trigger': 'trigger Hidden on Lead (after update) {}',
  'classes/Work.cls': `public class Work {
    public static void run() { find(); later();
      if (Math.random() > 0.5) insert new Case(); }
    public static void other() { if (Math.random() > 0.5) find(); }
    public static void find() { List<User> users = [SELECT Id FROM User]; }
    @future static void later() {}
  }`,
  'flows/Greet.flow-meta.xml': flowXml({
    label: 'Greet',
    object: 'Lead',
    start: { connector: { targetReference: 'First' } },
    recordCreates: [create('First', 'Second'), create('Second')],
  }),
  'flows/Idle.flow-meta.xml': flowXml({ label: 'Idle', object: 'Lead' }),
  'flows/Early.flow-meta.xml': flowXml({ label: 'Early', object: 'Lead', triggerType: 'RecordBeforeSave' }),
  'objects/Lead/validationRules/Has_Phone.validationRule-meta.xml': rule,
  'workflows/Lead.workflow-meta.xml': xml('Workflow', {
    rules: { fullName: 'Stamp', active: true, triggerType: 'onAllChanges' },
  }),
};

const find = (line) => method('Work.find', line, query('SELECT Id FROM User', 5, 3));
const save = (...inside) => [
  validation('Lead', '00Q000000000001', { Has_Phone: false }),
  trigger(
    'Leads on Lead AfterUpdate',
    method('Work.run', 1, repeat(2, find(2))),
    method('Work.other', 1),
    inside,
  ),
  unit('Workflow:Lead', rules('Workflow', 'Lead: A 00Q000000000001', { Stamp: false })),
  unit('Flow:Lead', flow({ label: 'Greet' }, element('FlowRecordCreate', 'First', []))),
];

async function laid(entries, levels = FINE, operation = 'update') {
  const overview = await buildOverview(new FolderOrg(writeFolder(SOURCE)), 'Lead');
  const overlay = layOver(await read(logAt(levels, entries)), overview, operation);
  const said = (thing) => overlay.verdictOf(thing)?.text.replace(/ · [<\d]+ ms/, '');
  const items = overview.operations[operation].flatMap((step) => step.items);
  const tree = (calls) =>
    [...allNodes(calls)].map((node) => `${node.name ?? node.object ?? node.kind}: ${said(node)}`);
  return {
    overlay,
    items: Object.fromEntries(items.map((item) => [item.name, said(item)])),
    calls: tree(overview.triggers.find(({ name }) => name === 'Leads').events.afterUpdate.calls),
    elements: tree(items.find(({ name }) => name === 'Greet').calls),
  };
}

test('each item, call and element says whether it ran, by the path that it is on', async () => {
  const { items, calls, elements } = await laid(anonymous(dml('Update Lead', 1, save())));
  expect(items).toEqual({
    Early: 'did not run',
    Has_Phone: 'failed',
    Leads: 'ran · 2 queries',
    Quiet: 'did not run',
    Hidden: 'the log cannot tell',
    Stamp: 'criteria not met',
    Greet: 'ran',
    Idle: 'did not run',
    'Work.later (future)': 'the log cannot tell',
  });
  expect(calls).toEqual([
    'Work.run: ran · 2 queries',
    'Work.find: ran 2× · 2 queries',
    'User: ran 2× · 6 rows',
    'async: undefined',
    'Work.later: has a log of its own',
    'Case: did not run',
    'Work.other: ran',
    'Work.find: did not run',
  ]);
  expect(elements).toEqual(['Task: ran', 'Task: did not run']);
});

test.each([
  ['a gap', request(save(SKIPPED)), FINE],
  [
    "a class's own levels",
    request(save('PUSH_TRACE_FLAGS|[EXTERNAL]|01p000000000001|Work|APEX_CODE,ERROR;DB,NONE')),
    FINE,
  ],
  ['coarse levels', request(save()), 'APEX_CODE,ERROR'],
])('after %s, nothing is said not to have run', async (_, entries, levels) => {
  const { items, calls, elements } = await laid(entries, levels);
  expect(JSON.stringify([items, calls, elements])).not.toContain('did not run');
  expect(items).toMatchObject({ Leads: 'ran · 2 queries', Quiet: 'the log cannot tell' });
});

test("a request's log may start after its before-save flows, and a renamed flow may be any", async () => {
  const { items, overlay } = await laid(request(save(), unit('Flow:Lead', flow({ label: 'Renamed' }))));
  expect(items).toMatchObject({
    Early: 'the log cannot tell',
    Idle: 'the log cannot tell',
    Quiet: 'did not run',
  });
  expect(overlay.unlistedAt('after-save-flows')).toEqual(['Renamed']);
});

test('an operation that the log lacks is left unmarked', async () => {
  const { overlay, items } = await laid(request(save()), FINE, 'insert');
  expect(overlay.saves).toBe(0);
  expect(Object.values(items).filter(Boolean)).toEqual([]);
});

test('an arrow of the cascade ran if its save lies in the save that it comes from', async () => {
  const link = (object, more) => [
    {
      from: { object: 'Lead', operation: 'update' },
      to: { object, operation: 'insert' },
      kind: 'apex',
      at: {},
      ...more,
    },
  ];
  const { overlay } = await laid(request(save(method('Work.open', 1, repeat(2, dml('Insert Case', 3))))));
  const said = (...given) => overlay.verdictOfLinks(link(...given))?.text;
  expect(said('Case')).toMatch(/^ran 2× /);
  expect(overlay.savesBeyond(link('Case'))).toEqual([]);
  expect(overlay.savesBeyond(link('Note'))).toEqual(['Lead update → Case insert']);
  expect(overlay.verdictOfLinks(link('Case')).author).toEqual({ kind: 'apex', name: 'Work.open' });
  expect(said('Note')).toBe('did not run');
  expect(said('Task', { kind: 'flow', at: { element: 'First' } })).toBe('ran');
  expect(said('Note', { later: true })).toBeUndefined();
  expect(said('Note', { kind: 'roll-up' })).toBeUndefined();
});

test('a call that the trace cannot follow says what it reached', async () => {
  const folder = writeFolder({
    'triggers/Leads.trigger': `trigger Leads on Lead (after update) {
      for (Setting__c one : [SELECT Name FROM Setting__c]) ((Action) Type.forName(one.Name).newInstance()).run();
    }`,
    'classes/Action.cls': 'public interface Action { void run(); }',
  });
  const overview = await buildOverview(new FolderOrg(folder), 'Lead');
  const ran = trigger(
    'Leads on Lead AfterUpdate',
    method('Greet.run', 2, method('Mail.send', 5)),
    method('Stamp.run', 2),
  );
  const overlay = layOver(await read(logAt(FINE, ran)), overview, 'update');
  const nodes = [...allNodes(overview.triggers[0].events.afterUpdate.calls)];
  expect(overlay.verdictOf(nodes.find(({ text }) => text?.includes('Action.run')))).toMatchObject({
    text: expect.stringMatching(/^ran 2× /),
    reached: ['Greet', 'Stamp'],
  });
  expect(overlay.verdictOf(nodes.find(({ text }) => text?.includes('newInstance')))).toBeUndefined();
});
