import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { DISK, type EntryKind, type FileTree } from './file-tree.ts';

/** A retrieval from Salesforce holds at most 10,000 components in 600 MB. A whole repository has more files. */
const LIMITS = { files: 50_000, megabytes: 600, depth: 100 };

export function isZip(file: string): boolean {
  const start = Buffer.alloc(2);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString() === 'PK' || /\.zip$/i.test(file);
}

/** A zip as if it were a directory at its own path. A file is unpacked when it is read, and only in memory. */
export function openZip(zip: string, limits = LIMITS): FileTree {
  const files = new Map<string, AdmZip.IZipEntry>();
  const directories = new Map([[zip, new Map<string, EntryKind>()]]);
  for (const entry of filesIn(zip, limits)) {
    // Windows PowerShell writes backslashes.
    const steps = entry.entryName.split(/[\\/]/).filter((step) => !/^\.{0,2}$/.test(step));
    if (steps.length > limits.depth) throw new Error(`its folders are more than ${limits.depth} levels deep`);
    const path = steps.reduce((parent, name, index) => {
      const entries = directories.get(parent) ?? new Map<string, EntryKind>();
      directories.set(parent, entries.set(name, index < steps.length - 1 ? 'directory' : 'file'));
      return join(parent, name);
    }, zip);
    files.set(path, entry);
  }
  return {
    kindOf: (path) => (directories.has(path) ? 'directory' : files.get(path) && 'file'),
    entriesOf: (directory) => [...(directories.get(directory) ?? [])],
    realPath: (directory) => directory,
    sizeOf: (file) => files.get(file)?.header.size ?? 0,
    read: (file) => unpacking(() => files.get(file)?.getData() ?? Buffer.of()),
  };
}

/** The stated sizes can be trusted, since unpacking fails as soon as a file passes its own. */
function filesIn(zip: string, limits: typeof LIMITS): AdmZip.IZipEntry[] {
  const checkSize = (bytes: number) => {
    if (bytes > limits.megabytes * 2 ** 20) throw new Error(`it unpacks to more than ${limits.megabytes} MB`);
  };
  checkSize(DISK.sizeOf(zip));
  const bytes = DISK.read(zip);
  const archive = unpacking(() => new AdmZip(bytes, { noSort: true }));
  if (archive.getEntryCount() > limits.files)
    throw new Error(`it holds more than ${limits.files.toLocaleString('en')} files and folders`);
  const files = unpacking(() => archive.getEntries()).filter(({ entryName }) => !/[\\/]$/.test(entryName));
  checkSize(files.reduce((sum, { header }) => sum + header.size, 0));
  if (files.some(({ header }) => header.encrypted)) throw new Error('it has a password, so unpack it first');
  return files;
}

function unpacking<Result>(unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    const said = (error instanceof Error ? error.message : String(error)).replace(/^ADM-ZIP: /, '');
    throw new Error(`the zip is damaged, or of a kind that must be unpacked first (${said})`);
  }
}
