// Gives the linter a file for each thing that a folder could do, and expects it to refuse what docs/architecture.md forbids.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { writeFolder } from './fixtures/source-folder.ts';

const [, ...sections] = readFileSync('docs/architecture.md', 'utf8').split('\n## Writing')[0].split('\n### ');
const groups = sections.map((text) => [...text.matchAll(/^\| `([\w-]+)\/`/gm)].map(([, name]) => name));
const [parts, shared, command, anywhere] = groups;
const folders = groups.flat();

function mayImport(from, to) {
  const own = groups.find((group) => group.includes(from));
  if (own === parts)
    return from === 'content' && to === 'editors' ? true : [...shared, ...anywhere].includes(to);
  return own.includes(to) ? own.indexOf(to) > own.indexOf(from) : anywhere.includes(to);
}

const inBrowser = (folder) => [...parts, ...shared].includes(folder);

/** Each is a file's name, its code, and whether the folder may have it. */
const probesOf = (folder) => [
  ...folders
    .filter((other) => other !== folder)
    .map((other) => [other, `import '../../${other}/x.ts';`, mayImport(folder, other)]),
  ['node-module', "import 'node:fs';", command.includes(folder)],
  ['node-global', 'process.exit();', command.includes(folder)],
  ['browser-global', 'document.write();', inBrowser(folder)],
  ['browser-package', "import 'webextension-polyfill';", inBrowser(folder)],
  ['test-code', "import '../../../test/x.ts';", false],
];

test('the architecture lists every folder', () => {
  expect(folders.toSorted()).toEqual(readdirSync('src').sort());
});

test('the linter refuses just what the architecture forbids', () => {
  const probes = [
    ...folders.flatMap((folder) =>
      probesOf(folder).map(([name, ...rest]) => [`src/${folder}/inner/${name}.ts`, ...rest]),
    ),
    ['test/uses-scripts.ts', "import '../scripts/x.ts';", false],
    ['scripts/uses-test.ts', "import '../test/x.ts';", true],
  ];
  const cwd = writeFolder({
    ...Object.fromEntries(probes.map(([path, code]) => [path, code])),
    'biome.json': JSON.stringify({ extends: JSON.parse(readFileSync('biome.json', 'utf8')).extends }),
    'biome.folders.jsonc': readFileSync('biome.folders.jsonc', 'utf8'),
  });
  const { stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github', '--max-diagnostics=none'],
    { cwd, encoding: 'utf8' },
  );
  const refused = [...stdout.matchAll(/^::error .*?file=.*?((?:src|test|scripts)\/[^,]+)/gm)].map(
    ([, path]) => path,
  );
  expect(refused.sort()).toEqual(probes.flatMap(([path, , isAllowed]) => (isAllowed ? [] : path)).sort());
});
