import { relative, resolve } from 'node:path';
import type {
  Component,
  MetadataFiles,
  ObjectPart,
  Search,
  SourceFile,
} from '../org/files/metadata-files.ts';
import type { PartType } from '../org/files/part-types.ts';
import { children, type Metadata, text } from '../org/metadata.ts';
import { lower, nameKey, sameObject, withoutNamespace } from '../org/names.ts';
import { OrgError } from '../org/org-error.ts';
import { naming } from './file-tree.ts';
import { type FileListing, listFiles } from './list-files.ts';
import { withoutTokens } from './namespace-tokens.ts';
import { Overwrites, type Overwritten } from './overwrites.ts';
import { parseMetadata } from './parse-metadata.ts';
import { readText } from './read-text.ts';
import { COMPONENT_SUFFIXES, filesBySuffix, fullNameOf, isPartSuffix, ownerOf } from './source-files.ts';

/** The files of a Salesforce project in either format, by suffix. A file is read only when it is asked for. */
export class SourceFolder implements MetadataFiles {
  readonly namespace?: string;
  readonly #listing: FileListing;
  readonly #bySuffix: Map<string, SourceFile[]>;
  readonly #byObject = new Map<string, Map<string, SourceFile[]>>();
  readonly #overwrites = new Overwrites((path) => this.shown(path));
  readonly #parsed = new Map<string, Metadata>();
  readonly #searchable = new Map<string, string | undefined>();
  readonly #read = new Set<string>();

  /** `root` is a folder or a zip. */
  constructor(readonly root: string) {
    this.#listing = listFiles(root);
    this.namespace = this.#listing.namespace;
    this.#bySuffix = filesBySuffix(this.#listing.files);
    for (const suffix of COMPONENT_SUFFIXES) {
      const nameOf = (file: SourceFile) => fullNameOf(file, suffix, this.namespace);
      this.#bySuffix.set(lower(suffix), this.#overwrites.lastOfEach(this.files(suffix), nameOf));
    }
  }

  /** The files that were ignored or overwritten, one sentence each. */
  notices(): string[] {
    return [...this.#listing.notices, ...this.#overwrites.notices(this.#read)];
  }

  overwritten(): Overwritten[] {
    return this.#overwrites.all(this.#read);
  }

  adoptOverwritten(found: readonly Overwritten[]): void {
    this.#overwrites.adopt(found);
  }

  /** A path as the user is told it. */
  shown(path: string): string {
    return relative(resolve(this.root), path);
  }

  /** Of two files for one component, only the later. */
  files(suffix: string): readonly SourceFile[] {
    return this.#bySuffix.get(lower(suffix)) ?? [];
  }

  /** Those that belong to one object: its parts, or the files that are named after it. */
  filesOf(object: string, suffix: string): readonly SourceFile[] {
    let byObject = this.#byObject.get(suffix);
    if (!byObject) {
      byObject = new Map();
      this.#byObject.set(suffix, byObject);
      for (const file of this.files(suffix)) {
        const key = nameKey(isPartSuffix(suffix) ? ownerOf(file) : file.name, this.namespace);
        if (!byObject.get(key)?.push(file)) byObject.set(key, [file]);
      }
    }
    return byObject.get(nameKey(object, this.namespace)) ?? [];
  }

  /** A namespaced project may spell its own objects with or without the prefix. */
  sameObject(a: string | undefined, b: string): boolean {
    return sameObject(a ?? '', b, this.namespace);
  }

  text({ path }: SourceFile): string {
    this.#read.add(path);
    return naming(this.shown(path), () => withoutTokens(readText(path, this.#listing.tree)));
  }

  metadata(file: SourceFile): Metadata {
    const metadata =
      this.#parsed.get(file.path) ?? naming(this.shown(file.path), () => parseMetadata(this.text(file)));
    this.#parsed.set(file.path, metadata);
    return metadata;
  }

  components(files: readonly SourceFile[], search: Search): Component[] {
    return files.flatMap((file) =>
      this.#search(file, search).map((metadata) => ({ name: file.name, metadata })),
    );
  }

  /** The parts of one object, or of all. */
  parts(type: PartType, object: string | undefined, search: Search): ObjectPart[] {
    const filesOf = (suffix: string) =>
      object === undefined ? this.files(suffix) : this.filesOf(object, suffix);
    const separate = (type.suffix ? filesOf(type.suffix) : []).flatMap((file) =>
      this.#search(file, search).map((metadata) => ({ ...file, object: ownerOf(file), metadata })),
    );
    const contained = filesOf(type.container).flatMap((file) =>
      children(this.#search(file, search)[0], type.element).map((metadata) => ({
        ...file,
        name: text(metadata, 'fullName') ?? '',
        object: file.name,
        metadata,
      })),
    );
    return this.#overwrites.lastOfEach(
      [...separate, ...contained].sort((a, b) => a.order - b.order),
      ({ object, name }) => [object, name].map((one) => withoutNamespace(one, this.namespace)).join('.'),
    );
  }

  #search(file: SourceFile, { skipped, mentioning }: Search): Metadata[] {
    try {
      return mentioning && this.#cannotMention(file, mentioning) ? [] : [this.metadata(file)];
    } catch (error) {
      if (!(error instanceof OrgError)) throw error;
      skipped(error.message);
      return [];
    }
  }

  #cannotMention(file: SourceFile, word: string): boolean {
    if (!this.#searchable.has(file.path)) this.#searchable.set(file.path, searchable(this.text(file)));
    return this.#searchable.get(file.path)?.includes(lower(word)) === false;
  }
}

/** A file that was cut short may have lost any word, so it is parsed, and reported. */
function searchable(xml: string): string | undefined {
  const root = /<(\w+)/.exec(xml)?.[1];
  return xml.trimEnd().endsWith(`</${root}>`) ? lower(xml) : undefined;
}
