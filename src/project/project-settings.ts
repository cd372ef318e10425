import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { children, isMetadata, type Metadata, text } from '../org/metadata.ts';
import { lower } from '../org/names.ts';
import { type FileTree, homeOf, naming } from './file-tree.ts';
import { readText } from './read-text.ts';

export const PROJECT_FILE = 'sfdx-project.json';
const CUMULUS_FILE = 'cumulusci.yml';

export interface ProjectSettings {
  /** The directory of its `sfdx-project.json`. */
  home?: string;
  /** Those of its package directories that exist, in the order in which they are deployed. */
  packages: string[];
  namespace?: string;
  /** Why the namespace may be missing. */
  notice?: string;
}

/** The settings of the project that this folder is, or is inside. */
export function projectSettings(tree: FileTree, folder: string): ProjectSettings {
  const home = homeOf(tree, folder, PROJECT_FILE);
  const project = home ? readProject(tree, join(home, PROJECT_FILE)) : {};
  const packages = children(project, 'packageDirectories').flatMap((entry) => {
    const steps = text(entry, 'path')?.split(/[\\/]+/);
    return steps?.reduce((parent, name) => parent && enter(tree, parent, name), home) ?? [];
  });
  const namespace = text(project, 'namespace');
  return { home, packages, ...(namespace ? { namespace } : cumulusNamespace(tree, folder)) };
}

function readProject(tree: FileTree, path: string): Metadata {
  const project: unknown = naming(path, () => JSON.parse(readText(path, tree)));
  return isMetadata(project) ? project : {};
}

/** The parser reads on past a mistake, so one in some task's options costs nothing. */
function cumulusNamespace(tree: FileTree, folder: string): Pick<ProjectSettings, 'namespace' | 'notice'> {
  const home = homeOf(tree, folder, CUMULUS_FILE);
  if (!home) return {};
  const path = join(home, CUMULUS_FILE);
  // CumulusCI too forgives the no-break spaces of text that was copied from a web page.
  const document = naming(path, () => parseDocument(readText(path, tree).replaceAll('\u00A0', ' ')));
  const namespace = document.getIn(['project', 'package', 'namespace']);
  if (typeof namespace === 'string' && /^[a-z]\w*$/i.test(namespace)) return { namespace };
  const line = document.errors[0]?.linePos?.[0].line;
  return line
    ? { notice: `${CUMULUS_FILE} is broken at line ${line}, so the project's namespace is not known.` }
    : {};
}

/** A project written on Windows or macOS may spell a directory in another case than the disk does. */
function enter(tree: FileTree, parent: string, name: string): string | undefined {
  const alike = tree.entriesOf(parent).flatMap(([entry]) => (lower(entry) === lower(name) ? entry : []));
  return [name, ...alike]
    .map((spelling) => join(parent, spelling))
    .find((path) => tree.kindOf(path) === 'directory');
}
