import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { DISK } from '../project/file-tree.ts';

function repositoryOf(directory: string): string | undefined {
  if (existsSync(join(directory, '.git'))) return directory;
  return dirname(directory) === directory ? undefined : repositoryOf(dirname(directory));
}

/** Gives a file's path from the root of the Git repository that holds `folder`. With none, or in a zip, it starts at `folder`. */
export function repositoryPaths(folder: string): (path: string) => string {
  const start = resolve(folder);
  const root = (DISK.kindOf(start) === 'directory' && repositoryOf(start)) || start;
  return (path) => relative(root, path).split(sep).join('/');
}
