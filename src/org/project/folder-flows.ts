import { numeric, text } from '../metadata.ts';
import { lower, sameName } from '../names.ts';
import type { Component, Search, SourceFile, SourceFolder } from './source-folder.ts';

interface FolderFlow extends Component {
  active: boolean;
}

/** Before API 44 each version had a file of its own, such as `Greet-3.flow`. */
function versionOf(file: SourceFile): { name: string; version?: number } {
  const [, name, version] = /^(.+)-(\d+)$/.exec(file.name) ?? [];
  return name ? { name, version: Number(version) } : { name: file.name };
}

export function flowNames(folder: SourceFolder): string[] {
  return folder.files('flow').map((file) => versionOf(file).name);
}

/** Each flow or process in its active version, or else in its latest. */
export function folderFlows(folder: SourceFolder, search: Search): FolderFlow[] {
  const versions = new Map<string, SourceFile[]>();
  for (const file of folder.files('flow')) {
    const key = lower(versionOf(file).name);
    versions.set(key, [...(versions.get(key) ?? []), file]);
  }
  const definitions = new Map(folder.files('flowDefinition').map((file) => [lower(file.name), [file]]));
  return [...versions].flatMap(([name, files]) => {
    const [definition] = folder.components(definitions.get(name) ?? [], { skipped: search.skipped });
    // A definition overrides the status in the flow's own file.
    const activeVersion = definition && (numeric(definition.metadata, 'activeVersionNumber') ?? 0);
    const latestFirst = files.toSorted((a, b) => (versionOf(b).version ?? 0) - (versionOf(a).version ?? 0));
    const file =
      files.find((one) => definition && versionOf(one).version === activeVersion) ?? latestFirst[0];
    if (!file) return [];
    return folder.components([file], search).map(({ metadata }) => ({
      name: versionOf(file).name,
      metadata,
      active: activeVersion === undefined ? sameName(text(metadata, 'status'), 'Active') : activeVersion > 0,
    }));
  });
}
