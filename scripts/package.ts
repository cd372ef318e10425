// Zips dist/ twice. The manifest's key pins the id of an unpacked copy, but the Chrome Web Store refuses it.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';

const files = Object.fromEntries(
  readdirSync('dist', { recursive: true })
    .filter((path) => statSync(join('dist', path)).isFile())
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), readFileSync(join('dist', path))]),
);
const { key: _key, ...storeManifest } = JSON.parse(files['manifest.json']);

function write(suffix, content, use) {
  const path = join('release', `orgside-${storeManifest.version}${suffix}.zip`);
  // A fixed time makes the same build give the same zip.
  writeFileSync(path, zipSync(content, { level: 9, mtime: new Date(2026, 0, 1) }));
  console.log(`${path}: ${use}`);
}

mkdirSync('release', { recursive: true });
write('', files, 'unzip it and load the folder unpacked');
write(
  '-store',
  { ...files, 'manifest.json': Buffer.from(JSON.stringify(storeManifest, null, 2)) },
  'upload it to the Chrome Web Store',
);
