import { flowObject, processObject } from '../flow-metadata.ts';
import { type Metadata, numeric, text } from '../metadata.ts';
import { nameKey, sameName, withoutNamespace } from '../names.ts';
import type { Component, MetadataFiles, Search, SourceFile } from './metadata-files.ts';

interface FolderFlow extends Component {
  active: boolean;
  /** Why the file may not be what the org runs. */
  doubt?: string;
}

interface Version {
  name: string;
  number: number;
}

/** The file without a number holds the latest version. */
const LATEST = Number.MAX_SAFE_INTEGER;

/** A numbered version has a file of its own, such as `Greet-3.flow`. */
function versionOf(file: Pick<SourceFile, 'name'>): Version {
  const [, name, number] = /^(.+)-(\d+)$/.exec(file.name) ?? [];
  return name ? { name, number: Number(number) } : { name: file.name, number: LATEST };
}

export function flowNames(folder: MetadataFiles): string[] {
  return folder.files('flow').map((file) => versionOf(file).name);
}

interface FlowFiles {
  versions: SourceFile[];
  definitions: SourceFile[];
}

interface FlowIndex {
  byName: Map<string, FlowFiles>;
  /** The flows that have been read without a fault, by the object that starts them. */
  byObject: Map<string, FlowFiles[]>;
  /** The others, which must be searched for each object. */
  unplaced: Set<FlowFiles>;
}

const indexes = new WeakMap<MetadataFiles, FlowIndex>();

function indexOf(folder: MetadataFiles): FlowIndex {
  const known = indexes.get(folder);
  if (known) return known;
  const index = new Map<string, FlowFiles>();
  for (const file of folder.files('flow')) {
    const key = nameKey(versionOf(file).name, folder.namespace);
    index.set(key, { versions: [...(index.get(key)?.versions ?? []), file], definitions: [] });
  }
  for (const file of folder.files('flowDefinition'))
    index.get(nameKey(file.name, folder.namespace))?.definitions.push(file);
  const made = { byName: index, byObject: new Map(), unplaced: new Set(index.values()) };
  indexes.set(folder, made);
  return made;
}

/** Each flow or process in its active version, or else in its latest. */
export function folderFlows(folder: MetadataFiles, search: Search): FolderFlow[] {
  return [...indexOf(folder).byName.values()].flatMap((files) => readAndPlace(folder, files, search) ?? []);
}

/** The flows and processes that may start on an object. Only files that mention it are parsed. */
export function folderFlowsOn(
  folder: MetadataFiles,
  object: string,
  skipped: Search['skipped'],
): FolderFlow[] {
  const { byObject, unplaced } = indexOf(folder);
  const search = { skipped, mentioning: withoutNamespace(object, folder.namespace) };
  const orderOf = ({ versions }: FlowFiles) => versions[0]?.order ?? 0;
  return [...(byObject.get(nameKey(object, folder.namespace)) ?? []), ...unplaced]
    .sort((a, b) => orderOf(a) - orderOf(b))
    .flatMap((files) => readAndPlace(folder, files, search) ?? []);
}

function readAndPlace(folder: MetadataFiles, files: FlowFiles, search: Search): FolderFlow | undefined {
  const faults: string[] = [];
  const flow = read(folder, files, { ...search, skipped: (reason) => faults.push(reason) });
  for (const fault of faults) search.skipped(fault);
  const { byObject, unplaced } = indexOf(folder);
  if (!flow || faults.length > 0 || !unplaced.delete(files)) return flow;
  const objects = [flowObject(flow.metadata), processObject(flow.metadata)].flatMap((name) => name ?? []);
  for (const key of new Set(objects.map((name) => nameKey(name, folder.namespace))))
    byObject.set(key, [...(byObject.get(key) ?? []), files]);
  return flow;
}

export function folderFlow(folder: MetadataFiles, name: string, search: Search): FolderFlow | undefined {
  const files = indexOf(folder).byName.get(nameKey(name, folder.namespace));
  return files && read(folder, files, search);
}

function read(folder: MetadataFiles, files: FlowFiles, search: Search): FolderFlow | undefined {
  const unfiltered = { skipped: search.skipped };
  // Versions may differ even in their object, so none is passed over unread.
  const versions = folder
    .components(files.versions, files.versions.length > 1 ? unfiltered : search)
    .map((component) => ({ ...component, ...versionOf(component) }))
    .sort((a, b) => b.number - a.number);
  const [definition] = versions.length > 0 ? folder.components(files.definitions, unfiltered) : [];
  return running(versions, definition && (numeric(definition.metadata, 'activeVersionNumber') ?? 0));
}

const isActive = ({ metadata }: { metadata: Metadata }) => sameName(text(metadata, 'status'), 'Active');

/** A definition's number overrides the status in the flow's own files. */
function running(
  latestFirst: (Component & Version)[],
  activeNumber: number | undefined,
): FolderFlow | undefined {
  const chosen =
    latestFirst.find(({ number }) => number === activeNumber) ?? latestFirst.find(isActive) ?? latestFirst[0];
  if (!chosen) return undefined;
  const { name, number, metadata } = chosen;
  const hasStatus = text(metadata, 'status') !== undefined;
  if (activeNumber === undefined) {
    const doubt = hasStatus ? undefined : 'The source does not say whether it is active';
    return { name, metadata, active: isActive(chosen), doubt };
  }
  const isAnother = number === LATEST ? hasStatus && !isActive(chosen) : number !== activeNumber;
  const doubt = `Version ${activeNumber} is active, but the source holds another, which is shown`;
  return {
    name,
    metadata,
    active: activeNumber > 0,
    doubt: activeNumber > 0 && isAnother ? doubt : undefined,
  };
}
