import { marked } from 'marked';
import { expect, test } from 'vitest';
import { lint, lintedJson, savedAs } from '../../test/fixtures/linted-org.ts';
import { creates, inFolder, rollUp, smallOrg } from '../../test/fixtures/small-org.ts';
import { xml } from '../../test/fixtures/source-folder.ts';
import { DEMO_ORG } from '../../test/standin/org/source.ts';
import { buildCascade } from '../cascade/build.ts';
import { run } from '../cli/command.ts';
import { FolderOrg } from '../project/folder-org.ts';
import { buildWholeOrg } from './build.ts';

const SHARED = `public class Shared { public static void copy(List<SObject> records) {
  for (SObject record : records) insert record.clone();
} }`;

const sharing = (comment = '') => ({
  'Shared.cls': SHARED,
  'OnCase.trigger': `trigger OnCase on Case (after update) { ${comment} Shared.copy(Trigger.new); }`,
  'OnLead.trigger': 'trigger OnLead on Lead (after update) { Shared.copy(Trigger.new); }',
});

const inLoops = (findings = []) => findings.filter(({ rule }) => rule === 'dml-in-loop');
const rowOf = ({ objects }, name) => objects.find(({ object }) => object === name);

test('a row names what is active, counts what is not, and has the reach of the cascade', async () => {
  const org = inFolder({
    flows: {
      Greet: creates('Account', 'Line__c'),
      Old: { ...creates('Account', 'Task'), status: 'Obsolete' },
      Nightly: creates('Lead', 'Task', { triggerType: 'Scheduled' }),
    },
    apex: [
      'trigger OnOrder on Order__c (after update) { Jobs.later(); geo.Maps.find(); }',
      'public class Jobs { @future public static void later() { insert new Case(); } }',
    ],
    files: {
      ...rollUp('Order__c', 'Line__c'),
      'objects/Account/validationRules/Named.validationRule-meta.xml': xml('ValidationRule', {
        active: true,
      }),
    },
  });
  const whole = await buildWholeOrg(org);
  expect(whole.objects.map(({ object }) => object)).toEqual(['Account', 'Line__c', 'Order__c']);
  expect(rowOf(whole, 'Line__c').rollUps).toEqual(['Order__c.Count__c']);
  expect(rowOf(whole, 'Account')).toMatchObject({
    state: 'read',
    triggers: [],
    flows: ['Greet'],
    rules: ['Named'],
    inactive: 1,
    reach: {
      directly: ['Line__c'],
      objects: ['Line__c', 'Order__c'],
      later: ['Case'],
      inCycle: false,
      unseen: 1,
    },
  });
});

test('each reach in the demo org is that of the object’s own cascade', async () => {
  const org = new FolderOrg(DEMO_ORG);
  for (const { object, reach } of (await buildWholeOrg(org)).objects) {
    const saved = Object.values((await buildCascade(org, object)).cascade).flatMap((saves) =>
      saves.map((save) => save.object),
    );
    expect(new Set([object, ...reach.objects, ...reach.later])).toEqual(new Set([object, ...saved]));
  }
});

test('a finding in a class that two objects share counts once, and in both rows', async () => {
  const whole = await lintedJson(sharing());
  expect(inLoops(whole.findings)).toMatchObject([{ objects: ['Case', 'Lead'] }]);
  expect(whole.objects.map(({ warnings }) => warnings)).toEqual([1, 1]);
});

test('accepting it on one object’s path leaves it open for the other', async () => {
  const whole = await lintedJson(sharing('/* orgside-accept dml-in-loop */'));
  expect(inLoops(whole.findings)).toMatchObject([{ objects: ['Lead'] }]);
  expect(whole.accepted).toBeUndefined();
});

test('the baseline of the whole org serves one object too', async () => {
  const baseline = savedAs((await lint(sharing(), '--format=sarif')).output);
  expect((await lintedJson(sharing(), 'Lead', '--baseline', baseline)).findings).toEqual([]);
});

test('a cycle counts once, for the objects on it, wherever it is entered', async () => {
  const cycle = { There: creates('Case', 'Lead'), Back: creates('Lead', 'Case') };
  const before = await run([smallOrg({ flows: cycle }), '--json']);
  const entered = smallOrg({ flows: { ...cycle, Into: creates('Account', 'Lead') } });
  const whole = JSON.parse((await run([entered, '--json'])).output);
  expect(whole.findings).toMatchObject([{ rule: 'unguarded-cycle', objects: ['Case', 'Lead'] }]);
  expect(whole.objects.map(({ reach }) => reach.inCycle)).toEqual([false, true, true]);
  const baseline = savedAs(before.output);
  expect(
    (await run([entered, 'Account', '--cascade', '--fail-on=note', '--baseline', baseline])).status,
  ).toBe(0);
});

test('an object that fails is shown as not read, beside the others', async () => {
  const org = inFolder({ flows: { A: creates('Account', 'Case'), B: creates('Case', 'Task') } });
  const readers = await org.openMany();
  const open = async (name) =>
    name === 'Case' ? Promise.reject(new RangeError('too deep')) : readers.open(name);
  const whole = await buildWholeOrg({ openMany: async () => ({ ...readers, open }) });
  expect(whole.objects).toMatchObject([
    { object: 'Account', state: 'read', reach: { objects: ['Case'], unseen: 1 } },
    { object: 'Case', state: 'not-read', reasons: [expect.stringContaining('too deep')] },
  ]);
});

test('a broken file is said once, and no findings is then not "None"', async () => {
  const { output, messages } = await lint({
    'A.trigger': 'trigger A on Account (after insert) {}',
    'Bad.flow': '<Flow>',
  });
  expect(messages).toEqual([expect.stringMatching(/^Bad\.flow could not be read/)]);
  expect(output).toMatch(/None in what could be read.*Account +1 +0 +0 +0 +0\+ +0 .*\(partly read\)/s);
});

test('progress goes only to someone who is watching', async () => {
  const shown = [];
  const { output, messages } = await run([smallOrg({ files: sharing() })], {
    showProgress: (text) => shown.push(text),
  });
  expect(shown).toEqual([0, 1, 2].map((done) => `Read ${done} of 2 objects`));
  expect(output + messages).not.toContain('Read 1');
});

test("an org's text stays text in every format", async () => {
  const object = '<img src=x>|[a](b)"]-->\u009b2J';
  const folder = smallOrg({
    flows: { Odd: creates('Case', object) },
    files: {
      [`objects/${object}/validationRules/R.validationRule`]: xml('ValidationRule', { active: true }),
    },
  });
  const print = async (format) => (await run([folder, '--format', format])).output;
  const [text, markdown, mermaid] = await Promise.all(['text', 'markdown', 'mermaid'].map(print));
  expect(text + markdown + mermaid).not.toContain('\u009b');
  expect(marked.parse(markdown)).toContain('<td>&lt;img src=x&gt;|[a](b)&quot;]--&gt;');
  expect(mermaid.split('\n')).toEqual([
    'flowchart LR',
    '  object1["<b>Case</b><br>1 flow"]',
    expect.stringMatching(/^ {2}object2\["<b>[^"<>[\]|]+<\/b><br>1 rule"\]$/),
    '  object1 --> object2',
    '',
  ]);
});
