import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { OrgError } from '../org/org-error.ts';
import { DISK, type FileTree, naming } from './file-tree.ts';
import { type ForceIgnore, forceIgnoreOf } from './force-ignore.ts';
import { PROJECT_FILE, projectSettings } from './project-settings.ts';
import { isZip, openZip } from './zip-tree.ts';

const SOURCE_FILE = /\.(cls|trigger|flow|object|field|workflow|entitlementProcess|\w+Rules?)(-meta\.xml)?$/i;
const COMPANION = /\.(cls|trigger)-meta\.xml$/i;

export interface FileListing {
  tree: FileTree;
  /** In the order in which a deployment overwrites them: by package directory, then by path. */
  files: string[];
  namespace?: string;
  /** What was left out. */
  notices: string[];
}

interface Found {
  path: string;
  rules?: ForceIgnore;
}

export const isCompanion = (path: string) => COMPANION.test(path);
const isSource = ({ path }: Found) => SOURCE_FILE.test(path) && !isCompanion(path);
const isInside = (directory: string, path: string) => path.startsWith(join(directory, sep));

/** The files of a project's package directories, or of the whole folder or zip if it names none that hold source. */
export function listFiles(given: string): FileListing {
  const [tree, folder] = open(given);
  const { home, packages, namespace, notice } = projectSettings(tree, folder);
  const packaged = home === folder ? filesUnder(tree, packages) : [];
  const found = packaged.some(isSource) ? packaged : filesUnder(tree, [folder]);
  if (!found.some(isSource))
    throw new OrgError(
      'bad-folder',
      `${given} holds no Salesforce source: no Apex, flows, objects or rules.`,
    );
  const { kept, notices } = withoutIgnored(found, given);
  const files = inPackageOrder(kept, packages.length > 0 ? packages : packagesWithin(tree, kept));
  return { tree, files, namespace, notices: [notice ?? [], notices].flat() };
}

function open(given: string): [tree: FileTree, folder: string] {
  const path = resolve(given);
  const kind = DISK.kindOf(path);
  if (kind === 'directory') return [DISK, path];
  if (!kind) throw new OrgError('bad-folder', `The folder ${given} does not exist.`);
  const tree = naming(given, () => isZip(path) && openZip(path));
  if (tree) return [tree, unwrapped(tree, path)];
  throw new OrgError(
    'bad-folder',
    `${given} is a file. Give the folder of a Salesforce project, or a zip of one.`,
  );
}

/** A zip usually holds one folder, and the project is that folder. */
function unwrapped(tree: FileTree, folder: string): string {
  const [only, ...others] = entriesOf(tree, folder);
  return only?.[1] === 'directory' && others.length === 0 ? unwrapped(tree, join(folder, only[0])) : folder;
}

/** Hidden folders hold tools' copies, such as the standard library in `.sfdx`. A static resource may hold any file. */
function entriesOf(tree: FileTree, directory: string): ReturnType<FileTree['entriesOf']> {
  return naming(directory, () => tree.entriesOf(directory))
    .filter(([name]) => !/^(\.|node_modules$|staticresources$|__MACOSX$)/.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function filesUnder(tree: FileTree, directories: string[]): Found[] {
  const found: Found[] = [];
  const visited = new Set<string>();
  const walk = (directory: string, inherited: ForceIgnore | undefined) => {
    const real = tree.realPath(directory);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = entriesOf(tree, directory);
    // A folder may hold several projects, each with rules of its own.
    const rules = entries.some(([name]) => name === PROJECT_FILE)
      ? forceIgnoreOf(tree, directory)
      : inherited;
    for (const [name, kind] of entries) {
      if (kind === 'directory') walk(join(directory, name), rules);
      else if (kind === 'file') found.push({ path: join(directory, name), rules });
    }
  };
  for (const directory of directories) walk(directory, forceIgnoreOf(tree, directory));
  return found;
}

function withoutIgnored(found: Found[], given: string): { kept: string[]; notices: string[] } {
  // A companion holds only the status of its class or trigger, so it goes where that goes.
  const ignored = new Set(found.filter(({ path, rules }) => !isCompanion(path) && rules?.ignores(path)));
  const kept = found.filter((file) => !ignored.has(file));
  const source = [...ignored].filter(isSource);
  const [first] = source;
  if (!first?.rules) return { kept: kept.map(({ path }) => path), notices: [] };

  const root = resolve(given);
  const rules = relative(root, first.rules.path);
  if (kept.some(isSource)) {
    const more = source.length > 1 ? ` and ${source.length - 1} more` : '';
    const notice = `${rules} leaves out ${relative(root, first.path)}${more}.`;
    return { kept: kept.map(({ path }) => path), notices: [notice] };
  }
  if (!isInside(dirname(first.rules.path), root))
    throw new OrgError('bad-folder', `${first.rules.path} leaves out all the source in ${given}.`);
  const notice = `${rules} leaves out all of ${given}. It was read all the same, since you named it.`;
  return { kept: found.map(({ path }) => path), notices: [notice] };
}

/** The package directories of the projects that a folder holds. They only order its files, so a broken one can pass. */
function packagesWithin(tree: FileTree, files: string[]): string[] {
  return files
    .filter((path) => basename(path) === PROJECT_FILE)
    .flatMap((path) => {
      try {
        return projectSettings(tree, dirname(path)).packages;
      } catch {
        return [];
      }
    });
}

/** A file belongs to the innermost package directory that holds it. One that is in none comes first. */
function inPackageOrder(files: string[], packages: string[]): string[] {
  const innermostFirst = packages.toSorted((a, b) => b.length - a.length);
  const rankOf = (path: string) =>
    packages.lastIndexOf(innermostFirst.find((one) => isInside(one, path)) ?? '');
  return files
    .map((path) => ({ path, rank: rankOf(path) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}
