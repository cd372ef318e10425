// Installs the dependencies unless they already match the lockfile. It runs before any exist, so it uses none.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lockfile) =>
  existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};

// npm keeps its own record of what it has installed.
const installed = packagesIn('node_modules/.package-lock.json');
const isCurrent = ([path, { version, optional }]) =>
  path === '' || optional || installed[path]?.version === version;

if (!Object.entries(packagesIn('package-lock.json')).every(isCurrent)) {
  // Standard output stays free for the command that follows.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
