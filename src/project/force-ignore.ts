import { join, relative, sep } from 'node:path';
import ignore from 'ignore';
import { type FileTree, homeOf, naming } from './file-tree.ts';
import { readText } from './read-text.ts';

const IGNORE_FILE = '.forceignore';

export interface ForceIgnore {
  path: string;
  ignores(file: string): boolean;
}

/** The rules for deploying a directory. As in the Salesforce CLI, only the nearest file at or above it counts. */
export function forceIgnoreOf(tree: FileTree, directory: string): ForceIgnore | undefined {
  const home = homeOf(tree, directory, IGNORE_FILE);
  if (!home) return undefined;
  const path = join(home, IGNORE_FILE);
  const rules = naming(path, () => ignore().add(readText(path, tree)));
  return {
    path,
    ignores: (file) => naming(path, () => rules.ignores(relative(home, file).replaceAll(sep, '/'))),
  };
}
