// @vitest-environment jsdom
import fc from 'fast-check';
import { marked } from 'marked';
import mermaid from 'mermaid';
import { describe, expect, test } from 'vitest';
import { toMarkdown } from './markdown.ts';
import { toMermaid } from './mermaid.ts';

const at = { kind: 'class', name: 'Handler', line: 3 };
const call = (name, children, more) => ({ kind: 'call', name, at, children, ...more });
const triggerItem = (name) => ({ name, kind: 'trigger', active: true, unorderedGroup: 1 });

/** `org` stands in for each text that an org supplies. */
function overviewOf(org = (text) => text) {
  const dml = { kind: 'dml', text: org('update Contact'), object: org('Contact'), at, inLoop: true };
  const handler = call(org('Handler.afterInsert'), [dml], { layer: 'handler', note: org('Order 10') });
  const [first, second] = [org('First'), `${org('Second')}2`];
  const rule = {
    name: org('Needs_Phone__c'),
    label: `${org('Phone is needed')}!`,
    kind: 'validation-rule',
    active: false,
    details: [
      { label: 'Formula', text: org('ISBLANK(Phone)'), code: true },
      { label: org('Message'), text: org('Give a number') },
    ],
  };
  const secondPass = { because: [org('Stamp')], before: [], after: [first] };
  return {
    schema: 1,
    object: org('Account'),
    label: org('Account'),
    triggers: [
      {
        name: first,
        active: true,
        apiVersion: 62,
        coverage: { covered: 749, uncovered: 251 },
        frameworks: [],
        events: { afterInsert: { calls: [call('Base.run', [handler], { plumbing: true })] } },
      },
      { name: second, active: true, frameworks: [], events: { afterInsert: { calls: [] } } },
    ],
    operations: {
      insert: [
        { step: 'before-save-flows', state: 'unreadable', reason: org('No permission'), items: [] },
        { step: 'validation-rules', state: 'read', note: 'Its place is unknown.', items: [rule] },
        { step: 'duplicate-rules', state: 'read', items: [] },
        { step: 'after-triggers', state: 'read', items: [triggerItem(first), triggerItem(second)] },
        { step: 'workflow-rules', state: 'read', items: [{ name: org('Stamp'), active: true }], secondPass },
      ],
      update: [],
      delete: [],
      undelete: [],
    },
    findings: [
      { rule: 'dml-in-loop', message: org('A loop.'), advice: 'Move it.', path: [{ name: first, line: 2 }] },
    ],
    problems: [{ source: 'coverage', message: org('No access') }],
  };
}

const PIECES = [
  ...'\\`*_[]()<>&|~#$@!-+=:;."\'%{}\n aé',
  ...['<img src=x>', '[a](b)', '![a](b)', '&amp;', '#35;', '```', '__', '1. ', '1) ', '# ', '\n\n    '],
  ...[
    'https://a.example',
    'www.a.example',
    'a@b.example',
    '-->',
    '"]',
    'end',
    'direction LR',
    '%%{init: {}}%%',
  ],
  ...['style a:#f;', 'click a href "b"', 'fa:fa-user', '$$x$$'],
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);
const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('Markdown', () => {
  const render = (overview) =>
    Object.assign(document.createElement('div'), { innerHTML: marked.parse(toMarkdown(overview)) });

  test('lists the steps in order, with what each holds', () => {
    expect(toMarkdown(overviewOf()).split('## Insert\n\n')[1].split('\n')).toEqual([
      '1. **Before-save flows.** Could not be read: No permission',
      '2. **Validation rules.** Its place is unknown.',
      '   - `Needs_Phone__c` (Phone is needed!, inactive)',
      '     - Formula: `ISBLANK(Phone)`',
      '     - Message: Give a number',
      '3. **Duplicate rules.** None',
      '4. **After triggers.**',
      '   - In no guaranteed order:',
      '     - `First` (API 62, 74% covered)',
      '       - `Handler.afterInsert` (handler, Order 10)',
      '         - DML: `update Contact` (in a loop)',
      '     - `Second2`',
      '5. **Workflow rules.**',
      '   - `Stamp`',
      '   - A field update (Stamp) saves the record again, and the update triggers run once more.',
      '     - After update: `First`',
      '',
    ]);
  });

  test("an org's text renders as itself, and adds no element", () => {
    const tags = (page) => [...page.querySelectorAll('*')].map(({ tagName }) => tagName);
    const harmless = render(overviewOf(() => 'Ж'));
    fc.assert(
      fc.property(hostile, (text) => {
        const page = render(overviewOf(() => text));
        expect(tags(page)).toEqual(tags(harmless));
        expect(page.textContent).toBe(harmless.textContent.split('Ж').join(oneLine(text)));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('Mermaid', () => {
  async function parse(overview) {
    const text = toMermaid(overview);
    await mermaid.parse(text);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
    // Mermaid holds an entity in this form until it has drawn the label.
    const decode = (label) => label.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(Number(code)));
    return {
      boxes: Object.fromEntries([...db.getVertices()].map(([id, { text }]) => [id, decode(text)])),
      edges: db.getEdges().map(({ start, end }) => `${start}>${end}`),
    };
  }

  test('its own parser finds a box for each step that is not empty, in order', async () => {
    const { boxes, edges } = await parse(overviewOf());
    expect(edges.slice(0, 4)).toEqual([
      'insert1>insert2',
      'insert2>insert3',
      'insert3>insert4',
      'insert4>insert5',
    ]);
    expect(boxes).toMatchObject({
      insert1: '<b>Before-save flows</b><br>Could not be read: No permission',
      insert2: '<b>Validation rules</b><br>Phone is needed! (inactive)',
      insert3:
        '<b>After triggers</b><br>These 2 in no guaranteed order<br>First<br>↳ Handler.afterInsert<br>↳ writes Contact<br>Second2',
      insert5: '<b>Update triggers, once more</b><br>First',
      delete1: '<b>Nothing runs</b>',
    });
  });

  test("an org's text stays within its label", async () => {
    const harmless = await parse(overviewOf(() => 'Ж'));
    await fc.assert(
      fc.asyncProperty(hostile, async (text) => {
        const { boxes, edges } = await parse(overviewOf(() => text));
        expect(edges).toEqual(harmless.edges);
        expect(Object.values(boxes)).toEqual(
          Object.values(harmless.boxes).map((label) => label.split('Ж').join(oneLine(text))),
        );
      }),
      { seed: 1, numRuns: 80 },
    );
  });

  test('a step with very many items says how many it leaves out', async () => {
    const overview = overviewOf();
    overview.operations.insert[1].items = Array.from({ length: 5000 }, (_, n) => ({
      name: `R${n}`,
      active: true,
    }));
    expect((await parse(overview)).boxes.insert2).toMatch(/<br>R19<br>and 4980 more lines$/);
  });
});
