import type { SourceRef } from '../documents/tree.ts';
import { unescapeName } from '../org/automations/identity.ts';
import { folderFlows } from '../org/files/folder-flows.ts';
import type { SourceFile } from '../org/files/metadata-files.ts';
import { PARTS } from '../org/files/part-types.ts';
import { withNamespace } from '../org/names.ts';
import { ownerOf } from './source-files.ts';
import type { SourceFolder } from './source-folder.ts';
import { outlineXml, type XmlPart } from './xml-outline.ts';

export interface OpenFile {
  path: string;
  text: string;
  /** Of a metadata file. */
  outline?: XmlPart[];
}

export interface FilePlace {
  file: OpenFile;
  line: number;
}

// A file that cannot be read has been reported, and nothing points into it.
const QUIETLY = { skipped: () => {} };

/** Finds the file and the line that a `SourceRef` means. */
export class FolderPlaces {
  readonly #open = new Map<SourceFile, OpenFile>();
  /** Many paths pass through the same few files, and finding one goes through all of its kind. */
  readonly #candidatesOf = new Map<string, SourceFile[]>();

  constructor(private readonly folder: SourceFolder) {}

  /** Undefined for what the folder does not hold, such as a package's class. */
  find(at: SourceRef): FilePlace | undefined {
    const key = JSON.stringify([at.kind, at.name, at.namespace, at.element]);
    const candidates = this.#candidatesOf.get(key) ?? this.#candidates(at);
    this.#candidatesOf.set(key, candidates);
    const files = candidates.map((file) => this.#read(file, at));
    const wanted = at.kind === 'field' ? at.name.split('.').at(-1) : at.element;
    const [found] = files.flatMap((file) => {
      const part = file.outline?.find(({ name }) => name && this.#same(unescapeName(name), wanted ?? ''));
      return part ? { file, line: part.line } : [];
    });
    return found ?? (files[0] && { file: files[0], line: Math.max(at.line, 1) });
  }

  /** The likeliest first. Of two files of one object, that is the later. */
  #candidates({ kind, name, namespace, element = '' }: SourceRef): SourceFile[] {
    const named = (suffix: string, wanted: string) =>
      this.folder.files(suffix).filter((file) => this.#same(unescapeName(file.name), wanted));
    const parts = (suffix: string, object: string, part: string) =>
      named(suffix, part).filter((file) => this.#same(ownerOf(file), object));
    const [object = '', field = ''] = name.split('.');
    switch (kind) {
      case 'class':
      case 'trigger':
        return named(kind === 'class' ? 'cls' : kind, withNamespace(name, namespace));
      case 'flow':
        return this.#flowFiles(name);
      case 'field':
        return [...parts(PARTS.fields.suffix, object, field), ...named('object', object).reverse()];
      case 'workflow':
        return [
          ...[PARTS.workflowRules, PARTS.fieldUpdates].flatMap(({ suffix }) => parts(suffix, name, element)),
          ...named('workflow', name).reverse(),
        ];
    }
  }

  /** That of the version which runs. */
  #flowFiles(name: string): SourceFile[] {
    const files = this.folder
      .files('flow')
      .filter((file) => this.#same(file.name.replace(/-\d+$/, ''), name));
    if (files.length < 2) return files;
    const running = folderFlows(this.folder, QUIETLY).find((flow) => this.#same(flow.name, name));
    return files.filter((file) => this.folder.components([file], QUIETLY)[0]?.metadata === running?.metadata);
  }

  #read(file: SourceFile, { kind }: SourceRef): OpenFile {
    const known = this.#open.get(file);
    if (known) return known;
    const isXml = kind !== 'class' && kind !== 'trigger';
    const isSound = !isXml || this.folder.components([file], QUIETLY).length > 0;
    const text = isSound ? this.folder.text(file) : '';
    const open = { path: file.path, text, ...(isXml && { outline: isSound ? outlineXml(text) : [] }) };
    this.#open.set(file, open);
    return open;
  }

  #same(a: string, b: string): boolean {
    return this.folder.sameObject(a, b);
  }
}
