import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { flowXml, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { FolderOrg } from './folder-org.ts';

const trigger = (name, object = 'Account') => `trigger ${name} on ${object} (before insert) {}`;
const project = (paths, namespace) =>
  JSON.stringify({ packageDirectories: paths.map((path) => ({ path })), namespace });
const triggersOf = async (folder, object = 'Account') =>
  (await new FolderOrg(folder).open(object)).triggers();
const namesOf = ({ found }) => found.map(({ name }) => name);

test('only the package directories are read, however the project spells them', async () => {
  const folder = writeFolder({
    'sfdx-project.json': `\uFEFF${project(['./sales/', 'LIBS\\core', 'gone'])}`,
    'sales/triggers/A.trigger': trigger('A'),
    'libs/core/deep/er/B.trigger': trigger('B'),
    'unpackaged/C.trigger': trigger('C'),
  });
  expect(namesOf(await triggersOf(folder))).toEqual(['A', 'B']);
});

test('package directories that hold no source are passed over', async () => {
  const folder = writeFolder({
    'sfdx-project.json': project(['force-app']),
    'force-app/lwc/jsconfig.json': '{}',
    'src/triggers/A.trigger': trigger('A'),
  });
  expect(namesOf(await triggersOf(folder))).toEqual(['A']);
});

test("without a project file, all is read but tools' folders, and a circle of links ends", async () => {
  const folder = writeFolder({
    'src/triggers/A.trigger': trigger('A'),
    '.sfdx/tools/B.trigger': trigger('B'),
    'node_modules/x/C.trigger': trigger('C'),
    'staticresources/samples/S.trigger': trigger('S'),
  });
  symlinkSync(folder, join(folder, 'src/again'), 'junction');
  expect(namesOf(await triggersOf(folder))).toEqual(['A']);
});

test("a folder inside a project has the project's namespace, which a name may leave out", async () => {
  const folder = writeFolder({
    'sfdx-project.json': project(['app'], 'shop'),
    'app/A.trigger': trigger('A', 'Cart__c'),
    'app/B.trigger': trigger('B', 'shop__Cart__c'),
    'app/C.trigger': trigger('C', 'Cart__ChangeEvent'),
  });
  expect((await triggersOf(join(folder, 'app'), 'SHOP__cart__c')).found).toMatchObject([
    { name: 'A', object: 'Cart__c', namespace: 'shop', managed: false },
    { name: 'B', object: 'Cart__c' },
    { name: 'C', object: 'Cart__ChangeEvent' },
  ]);
});

test('a header is read in any case, past comments, and its status from the companion file', async () => {
  const folder = writeFolder({
    'Triggers/Odd.TRIGGER':
      '/* trigger X on Lead (after delete) */\n// x\nTRIGGER Odd ON Schema.ACCOUNT(\nAFTER  Update, // before delete,\nbefore/**/insert) { not Apex',
    'Triggers/odd.trigger-META.xml': xml('ApexTrigger', { apiVersion: '41.0', status: 'inactive' }),
  });
  expect((await triggersOf(folder, 'account')).found).toMatchObject([
    {
      name: 'Odd',
      object: 'Account',
      events: ['beforeInsert', 'afterUpdate'],
      active: false,
      apiVersion: 41,
    },
  ]);
});

test('a trigger whose object or status cannot be told is reported', async () => {
  const folder = writeFolder({
    'A.trigger': trigger('A'),
    'A.trigger-meta.xml': '<ApexTrigger>',
    'B.trigger': trigger('B', 'Lead'),
    'B.trigger-meta.xml': '<ApexTrigger>',
    'pkg__C.trigger': '(hidden)',
  });
  const reading = await triggersOf(folder);
  expect(namesOf(reading)).toEqual(['A']);
  expect(reading.skipped).toEqual([
    expect.stringContaining('A.trigger-meta.xml could not be read'),
    'The object of pkg__C.trigger is unknown: its package hides it.',
  ]);
});

test('classes are found by name in any case, from every namespace', async () => {
  const folder = writeFolder({
    'Util.cls': 'class Util {}',
    'pkg__Util.cls': '(hidden)\r\n',
    'Other.cls': '',
  });
  expect(await new FolderOrg(folder).library().classes(['UTIL', 'util', 'Missing'])).toEqual([
    { name: 'Util', body: 'class Util {}', managed: false },
    { name: 'Util', namespace: 'pkg', managed: true },
  ]);
});

test("a file's prefix is its class's namespace, whatever the class is called", async () => {
  const folder = writeFolder({
    'geo__Settings.cls': 'global class Settings {}',
    'GW_Help__C.cls': 'global class C {}',
  });
  expect(await new FolderOrg(folder).library().classes(['Settings', 'C'])).toMatchObject([
    { name: 'Settings', namespace: 'geo', managed: true },
    { name: 'C', namespace: 'GW_Help', managed: true },
  ]);
});

test("custom metadata has its type's defaults, and loses its type's namespace", async () => {
  const record = (values) => xml('CustomMetadata', { label: 'Row', values });
  const problems = [];
  const library = new FolderOrg(
    writeFolder({
      'objects/Step__mdt.object': xml('CustomObject', {
        fields: [
          { fullName: 'On__c', type: 'Checkbox', defaultValue: true },
          { fullName: 'Order__c', type: 'Number', defaultValue: 5 },
        ],
      }),
      'customMetadata/Step.First.md': record({ field: 'Class__c', value: 'A' }),
      'customMetadata/README.md': '# Not a record',
      'x/pkg__Rule__mdt.Only.md-meta.xml': record({ field: 'pkg__Class__c', value: 'B' }),
      'x/Step.Broken.md-meta.xml': '<CustomMetadata>',
    }),
  ).library(problems);
  expect((await library.configRows('step__MDT')).rows).toMatchObject([
    { developername: 'First', class__c: 'A', on__c: true, order__c: 5 },
  ]);
  expect((await library.configRows('pkg__Rule__mdt')).rows).toMatchObject([{ class__c: 'B' }]);
  expect(await library.configRows('Rule__mdt')).toEqual({ state: 'absent' });
  expect(problems).toEqual([{ source: 'configuration', message: expect.stringContaining('Step.Broken') }]);
});

test.each([
  ['Acount', 'Did you mean Account?'],
  ['invoice line', 'Did you mean Invoice_Line__c?'],
  ['Invoice', 'Did you mean Invoice_Line__c?'],
  ['Zebra', 'Give its API name'],
])('the unknown object %s gets advice', async (name, advice) => {
  const org = new FolderOrg(writeFolder({ 'A.flow': flowXml({ object: 'Invoice_Line__c' }) }));
  await expect(org.open(name)).rejects.toMatchObject({
    kind: 'unknown-object',
    message: expect.stringContaining(advice),
  });
});
