import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OrgError } from '../org/org-error.ts';

export type EntryKind = 'file' | 'directory';

/** Files by absolute path: the disk's, or those inside a zip. */
export interface FileTree {
  kindOf(path: string): EntryKind | undefined;
  entriesOf(directory: string): [name: string, kind: EntryKind | undefined][];
  /** The same for every link to one directory. */
  realPath(directory: string): string;
  sizeOf(file: string): number;
  read(file: string): Buffer;
}

function kindOf(entry: { isFile(): boolean; isDirectory(): boolean }): EntryKind | undefined {
  if (entry.isDirectory()) return 'directory';
  return entry.isFile() ? 'file' : undefined;
}

export const DISK: FileTree = {
  kindOf: (path) => (existsSync(path) ? kindOf(statSync(path)) : undefined),
  entriesOf: (directory) =>
    readdirSync(directory, { withFileTypes: true }).map((entry) => [
      entry.name,
      entry.isSymbolicLink() ? DISK.kindOf(join(directory, entry.name)) : kindOf(entry),
    ]),
  realPath: (directory) => realpathSync(directory),
  sizeOf: (file) => statSync(file).size,
  read: (file) => readFileSync(file),
};

/** The nearest directory, from this one upwards, that holds a file of this name. */
export function homeOf(tree: FileTree, directory: string, name: string): string | undefined {
  if (tree.kindOf(join(directory, name)) === 'file') return directory;
  return dirname(directory) === directory ? undefined : homeOf(tree, dirname(directory), name);
}

/** Runs `read`, and names the file if it fails. */
export function naming<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof OrgError) throw error;
    const reason = (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ');
    throw new OrgError('bad-folder', `${path} could not be read: ${reason}.`);
  }
}
