import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { flowXml, namesAt, stepOf, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { openZip } from '../project/zip-tree.ts';
import { run } from './command.ts';

const project = (...paths) => ({
  'sfdx-project.json': JSON.stringify({ packageDirectories: paths.map((path) => ({ path })) }),
});
const trigger = (name, object = 'Crate__c', body = 'Crates.run();') =>
  `trigger ${name} on ${object} (after update) { ${body} }`;
const crates = (method) =>
  `public class Crates { public static void run() { ${method}(); } static void ${method}() {} }`;

async function read(folder, object = 'Crate__c') {
  const { output, messages, status } = await run([folder, object, '--json']);
  const overview = status === 0 ? JSON.parse(output) : undefined;
  const triggers = overview?.triggers.map(
    ({ name, events }) => `${name}: ${events.afterUpdate.reaches.at(-1)}`,
  );
  return { overview, triggers, messages: messages.map((message) => message.replaceAll('\\', '/')), status };
}

describe('.forceignore', () => {
  const source = {
    'app/Crates.cls': crates('current'),
    'app/Live.trigger': trigger('Live'),
    'app/old/Crates.cls': crates('retired'),
    'app/old/Old.trigger': trigger('Old'),
  };

  test.each([
    '**/old/**',
    'old/',
    'APP/OLD',
    '\uFEFF/app/old\r\n# a comment\r\n',
    '*.cls\n*.trigger\n!/app/*.*',
    '[\n**profiles\n*.*-meta.xml\napp/old/*',
  ])('%j leaves out the old copies, and says so', async (rules) => {
    expect(await read(writeFolder({ ...project('app'), ...source, '.forceignore': rules }))).toMatchObject({
      triggers: ['Live: Crates.current'],
      messages: ['.forceignore leaves out app/old/Crates.cls and 1 more.'],
    });
  });

  test('applies in a folder inside the project, and to a project inside the folder', async () => {
    const files = Object.entries({ ...project('app'), ...source, '.forceignore': '/app/old' });
    const folder = writeFolder(Object.fromEntries(files.map(([path, text]) => [`shop/${path}`, text])));
    for (const given of [folder, join(folder, 'shop/app')])
      expect((await read(given)).triggers).toEqual(['Live: Crates.current']);
  });

  test('does not make a trigger active by leaving out its companion', async () => {
    const companion = { 'app/Live.trigger-meta.xml': xml('ApexTrigger', { status: 'Inactive' }) };
    const { overview } = await read(writeFolder({ ...source, ...companion, '.forceignore': 'old\n*.xml' }));
    expect(overview.triggers).toMatchObject([{ name: 'Live', active: false }]);
  });

  test('gives way when its ignored folder is asked for by name, and is blamed when it leaves nothing', async () => {
    const folder = writeFolder({ ...source, '.forceignore': 'app' });
    expect(await read(join(folder, 'app/old'))).toMatchObject({
      triggers: ['Old: Crates.retired'],
      messages: [expect.stringContaining('It was read all the same')],
    });
    expect(await read(folder)).toMatchObject({
      status: 1,
      messages: [expect.stringContaining('.forceignore leaves out all the source')],
    });
  });
});

describe('of two components with one name', () => {
  const source = {
    'all/a/Crates.cls': crates('inA'),
    'all/a/T.trigger': trigger('T'),
    'all/b/Crates.cls': crates('inB'),
    'all/b/Other.cls': '',
  };

  test.each([
    [['all/a', 'all/b'], 'inB'],
    [['all/b', 'all/a'], 'inA'],
    [['all/b', 'all'], 'inA'],
    [['all', 'all/a'], 'inA'],
    [['all'], 'inB'],
  ])('the later in %j counts, and both are named', async (packages, method) => {
    const folder = writeFolder({ ...project(...packages), ...source });
    const paths = ['all/a/Crates.cls', 'all/b/Crates.cls'];
    expect(await read(folder)).toMatchObject({
      triggers: [`T: Crates.${method}`],
      messages: [
        expect.stringContaining(
          `${(method === 'inA' ? paths.reverse() : paths).join(' and ')}. The second counts`,
        ),
      ],
    });
    expect((await read(join(folder, 'all'))).triggers).toEqual([`T: Crates.${method}`]);
  });

  test('that holds in a project inside the folder too', async () => {
    const files = Object.entries({ ...project('all/b', 'all/a'), ...source });
    const folder = writeFolder(Object.fromEntries(files.map(([path, text]) => [`shop/${path}`, text])));
    expect((await read(folder)).triggers).toEqual(['T: Crates.inA']);
  });

  test("that holds for every kind, while an object's files add to each other", async () => {
    const rule = (fullName, active) => ({ fullName, active });
    const { overview, messages } = await read(
      writeFolder({
        ...project('z', 'a'),
        'z/T.trigger': trigger('T'),
        'a/T.trigger': trigger('T', 'Lead'),
        'z/Moved.flow': flowXml({ object: 'Crate__c' }),
        'a/Moved.flow-meta.xml': flowXml({ object: 'Lead' }),
        'z/Crate__c/validationRules/V.validationRule-meta.xml': xml('ValidationRule', { active: true }),
        'a/Crate__c.object': xml('CustomObject', { validationRules: rule('V', false) }),
        'z/Crate__c.workflow': xml('Workflow', { rules: [rule('Both', false), rule('Kept', true)] }),
        'a/Crate__c.workflow': xml('Workflow', { rules: rule('Both', true) }),
      }),
    );
    expect(overview.triggers).toEqual([]);
    expect(namesAt(overview, 'update', 'after-save-flows')).toEqual([]);
    expect(stepOf(overview, 'update', 'validation-rules').items).toMatchObject([{ active: false }]);
    expect(stepOf(overview, 'update', 'workflow-rules').items).toMatchObject([
      { active: true },
      { active: true },
    ]);
    expect(messages.map((message) => message.split(' ')[0])).toEqual([
      'Crate__c.Both',
      'Crate__c.V',
      'Moved',
      'T',
    ]);
  });

  test('a long list of them is cut short after those that were read', async () => {
    const copies = Array.from({ length: 60 }, (_, index) => [
      `all/${'ab'[index % 2]}/A${index >> 1}.cls`,
      '',
    ]);
    const { messages } = await read(writeFolder({ ...source, ...Object.fromEntries(copies) }));
    expect(messages).toHaveLength(21);
    expect([messages[0].split(' ')[0], messages[20]]).toEqual([
      'Crates',
      '11 more components are in two files.',
    ]);
  });
});

describe("CumulusCI's tokens", () => {
  const source = {
    'cumulusci.yml':
      'tasks:\n  a:\n    namespace: other\n  a: twice\nproject:\n  package:\n    namespace: "depot" # ours\n',
    'A.trigger': trigger('A', '%%%NAMESPACE%%%Crate__c', '%%%NAMESPACE_DOT%%%Crates.run();'),
    'B.trigger': trigger('B', 'depot__Crate__c', 'depot.Crates.run();'),
    'Crates.cls': crates('work'),
    'objects/___NAMESPACE___Crate__c/validationRules/V.validationRule-meta.xml': xml('ValidationRule', {}),
    '___NAMESPACED_ORG___Crate__c.workflow': xml('Workflow', { rules: { fullName: 'W' } }),
    'F.flow': flowXml({ object: '%%%NAMESPACED_ORG%%%Crate__c' }),
  };

  test.each(['Crate__c', 'depot__Crate__c'])(
    "are the project's own prefix, in texts and names (%s)",
    async (name) => {
      const { overview, triggers, messages } = await read(writeFolder(source), name);
      expect([triggers, messages]).toEqual([['A: Crates.work', 'B: Crates.work'], []]);
      const steps = ['validation-rules', 'workflow-rules', 'after-save-flows'];
      expect(steps.flatMap((step) => namesAt(overview, 'update', step))).toEqual(['V', 'W', 'F']);
    },
  );

  test('are still read when cumulusci.yml is not, and it is named', async () => {
    const broken = { ...source, 'cumulusci.yml': 'project:\n\tpackage:\n\t\tnamespace: depot\n' };
    expect(await read(writeFolder(broken))).toMatchObject({
      triggers: ['A: Crates.work'],
      messages: [expect.stringContaining('cumulusci.yml is broken at line 2')],
    });
  });
});

describe('a zip', () => {
  const source = {
    ...project('b', 'a'),
    '.forceignore': 'Old.trigger',
    'a/Crates.cls': crates('later'),
    'a/Old.trigger': trigger('Old'),
    'a/T.trigger': trigger('T'),
    'b/Crates.cls': crates('earlier'),
    'unpackaged/U.trigger': trigger('U'),
  };
  const pack = (files, rename = (path) => path, options = {}) =>
    Buffer.from(
      zipSync(
        Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), Buffer.from(text)])),
        options,
      ),
    );
  const saved = (bytes, name = 'org.zip') => join(writeFolder({ [name]: bytes }), name);
  const centralHeaderOf = (bytes, name) => bytes.lastIndexOf(name) - 46;

  test.each([
    ['as it is', (path) => path],
    ['inside one folder', (path) => `shop-main/${path}`],
    ['with backslashes', (path) => `shop\\${path.replaceAll('/', '\\')}`],
    ['with dots for a start', (path) => `.././${path}`],
  ])("of a project %s gives the folder's overview", async (_, rename) => {
    const zip = pack({ ...source, '__MACOSX/a/._T.trigger': '\0' }, (path) =>
      path.includes('MACOSX') ? path : rename(path),
    );
    const { overview, triggers } = await read(saved(zip));
    expect(triggers).toEqual(['T: Crates.later']);
    expect(overview).toEqual((await read(writeFolder(source))).overview);
  });

  test('that was retrieved is read under any name, and takes no settings from the folder around it', async () => {
    const zip = pack({
      'unpackaged/package.xml': '<Package/>',
      'unpackaged/classes/Crates.cls': crates('work'),
      'unpackaged/triggers/T.trigger': trigger('T'),
    });
    const folder = writeFolder({
      download: zip,
      '.forceignore': '**/unpackaged/**',
      'sfdx-project.json': '{',
    });
    expect(await read(join(folder, 'download'))).toMatchObject({
      triggers: ['T: Crates.work'],
      messages: [],
    });
  });

  test.each([
    ['has changed', (bytes) => bytes.write('x', bytes.indexOf('later'))],
    [
      'is larger than it says',
      (bytes) => bytes.writeUInt32LE(9, centralHeaderOf(bytes, 'a/Crates.cls') + 24),
      6,
    ],
  ])('names a file that %s, and reads the rest', async (_, damage, level = 0) => {
    const bytes = pack(source, undefined, { level });
    damage(bytes);
    const { status, messages } = await read(saved(bytes));
    expect([status, messages.at(-1)]).toEqual([
      0,
      expect.stringMatching(/^a\/Crates.cls could not be read: the zip is damaged/),
    ]);
  });

  const changed = (change) => {
    const bytes = pack(source);
    change(bytes, centralHeaderOf(bytes, 'a/T.trigger'));
    return bytes;
  };

  test.each([
    ['the zip is damaged', () => pack(source).subarray(0, 300)],
    ['the zip is damaged', () => ''],
    ['holds no Salesforce source', () => pack({})],
    ['it has a password', () => changed((bytes, header) => bytes.writeUInt16LE(1, header + 8))],
    [
      'unpacks to more than 600 MB',
      () => changed((bytes, header) => bytes.writeUInt32LE(2 ** 30, header + 24)),
    ],
    ['more than 100 levels deep', () => pack({ [`${'a/'.repeat(100)}T.trigger`]: '' })],
  ])('is refused: %s', async (words, bytes) => {
    expect(await read(saved(bytes()))).toMatchObject({
      status: 1,
      messages: [expect.stringContaining(words)],
    });
  });

  test('is refused if it holds too many files', () => {
    const open = (files) => () => openZip(saved(pack(source)), { files, megabytes: 1, depth: 9 });
    expect(open(7)).not.toThrow();
    expect(open(6)).toThrow('more than 6 files');
  });
});
