// @vitest-environment jsdom
import { marked } from 'marked';
import mermaid from 'mermaid';
import { expect, test } from 'vitest';
import { report } from '../../cli/report.ts';
import { toMarkdown } from './markdown.ts';
import { toMermaid } from './mermaid.ts';

const update = (object) => ({ object, operation: 'update' });
const at = { kind: 'class', name: 'Sync', line: 4 };
const link = (from, to, by, more) => ({ from: update(from), to: update(to), by, at, later: false, ...more });
const hop = (object, by) => ({ ...update(object), by });
const perOperation = (own, others) => ({ insert: others, update: own, delete: others, undelete: others });

/** `odd` is added to each text that an org supplies. */
function overviewOf(odd = '') {
  const [contact, push, total, job] = ['Contact', 'Sync.push', 'Total__c', 'Job.run'].map(
    (name) => name + odd,
  );
  const entries = [
    { ...update(contact), later: false, inCycle: true, path: [hop('Account', push)] },
    { ...update('Account'), later: false, inCycle: true, path: [hop('Account', push), hop(contact, total)] },
    { ...update('Task'), later: true, doubt: `It rests on a name${odd}.`, path: [hop('Account', job)] },
  ];
  const graph = {
    links: [
      link('Account', contact, push, { inCycle: true }),
      link(contact, 'Account', total, { inCycle: true, again: 'maybe', skips: [`Score${odd}`] }),
      link('Account', 'Task', job, { later: true }),
      link(contact, undefined, push),
    ],
    unseen: [{ from: update(contact), text: `geo.Maps is hidden${odd}`, at }],
    cycles: [[update('Account'), update(contact)]],
    unread: ['Task'],
  };
  return {
    ...{ object: 'Account', label: 'Account', triggers: [], findings: [], problems: [] },
    operations: perOperation([{ step: 'roll-ups', state: 'read', items: [] }], []),
    summaries: perOperation('An update runs 1 trigger.', ''),
    cascade: perOperation(entries, []),
    cascadeGraph: perOperation(graph, { links: [], unseen: [], cycles: [], unread: [] }),
  };
}

const HOSTILE = ' <img src=x> "| [a](b) **c** `d` --> end';

test('the terminal gives each save with its way, and all that may hide more', () => {
  expect(report(overviewOf(), {})).toContain(`UPDATE
  An update runs 1 trigger.
   1. Roll-ups to parents: none

CASCADE OF UPDATE
  This can save 2 other objects and Account again, with 1 cycle. More may follow from 1 place that cannot be seen into, 1 save of an unknown type and 1 object not read yet.
  In the same transaction
    update Contact ↻ in a cycle
      by Sync.push
    update Account ↻ in a cycle
      by Sync.push → update Contact → Total__c
      If it is the same record, this save skips Score.
  After the commit
    update Task
      by Job.run
      It rests on a name.
  Of an unknown type
    update by Sync.push (line 4, on update Contact)
  Cycles
    update Account and update Contact can lead to each other
  Cannot be seen into
    geo.Maps is hidden (update Contact, Sync, line 4)
  Not read
    Task
`);
});

test("Markdown gives the same, and an org's text adds no element", () => {
  const tagsOf = (overview) => marked.parse(toMarkdown(overview)).match(/<\w+/g);
  expect(toMarkdown(overviewOf())).toContain(
    '- `update Account` (in a cycle): update Account → `Sync.push` → update Contact → `Total__c`\n',
  );
  expect(tagsOf(overviewOf(HOSTILE))).toEqual(tagsOf(overviewOf()));
});

test('Mermaid draws cycles thick and later saves dotted, whatever they are named', async () => {
  const text = toMermaid(overviewOf(HOSTILE));
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  const arrows = db.getEdges().filter(({ start }) => start.startsWith('updateSaves'));
  expect(arrows.map(({ start, end, stroke }) => `${start.at(-1)}${end.at(-1)} ${stroke}`)).toEqual([
    '01 thick',
    '02 dotted',
    '13 normal',
    '10 thick',
  ]);
  expect(db.getVertices().get('updateSaves3').text).toBe('<b>Unknown type</b>');
});

test('what a save skips is told of the way that is shown, not of another way to the same save', () => {
  const overview = overviewOf();
  overview.cascadeGraph.update.links.unshift(
    link('Account', 'Account', 'Set_Rating', { again: 'surely', skips: ['Needs_Phone'] }),
  );
  for (const text of [toMarkdown(overview), report(overview, {})]) {
    expect(text).toContain('If it is the same record, this save skips Score.');
    expect(text).not.toContain('This recursive save skips');
  }
});
