import { basename, relative, sep } from 'node:path';
import { children, type Metadata, text } from '../metadata.ts';
import { lower, sameName, withoutNamespace } from '../names.ts';
import { OrgError } from '../org-error.ts';
import { listFiles, unreadableFile } from './list-files.ts';
import { parseMetadata } from './parse-metadata.ts';
import type { PartType } from './part-types.ts';
import { readText } from './read-text.ts';

export interface SourceFile {
  /** The file's name without its suffix. */
  name: string;
  path: string;
}

export interface Component {
  name: string;
  metadata: Metadata;
}

export interface Part extends Component {
  object: string;
}

export interface Search {
  /** Told of each file that cannot be read. */
  skipped(reason: string): void;
  /** Saves parsing the files that cannot matter. */
  mentioning?: string;
}

/** The files of a Salesforce project in either format, by suffix. A file is read only when it is asked for. */
export class SourceFolder {
  readonly namespace?: string;
  readonly #bySuffix = new Map<string, SourceFile[]>();
  readonly #parsed = new Map<string, Metadata>();

  constructor(readonly root: string) {
    const { files, namespace } = listFiles(root);
    this.namespace = namespace;
    for (const path of files) {
      const [, name, suffix] = /^(.+)\.(\w+)$/.exec(basename(path).replace(/-meta\.xml$/i, '')) ?? [];
      if (!name || !suffix || (lower(suffix) === 'md' && !isCustomMetadata(path))) continue;
      const key = lower(/\.(cls|trigger)-meta\.xml$/i.test(path) ? `${suffix}-meta` : suffix);
      if (!this.#bySuffix.has(key)) this.#bySuffix.set(key, []);
      this.#bySuffix.get(key)?.push({ name, path });
    }
  }

  /** Apex's companion files have the suffixes `cls-meta` and `trigger-meta`. */
  files(suffix: string): readonly SourceFile[] {
    return this.#bySuffix.get(lower(suffix)) ?? [];
  }

  /** A namespaced project may spell its own objects with or without the prefix. */
  sameObject(a: string | undefined, b: string): boolean {
    return sameName(withoutNamespace(a ?? '', this.namespace), withoutNamespace(b, this.namespace));
  }

  text(file: SourceFile): string {
    return this.#naming(file, () => readText(file.path));
  }

  metadata(file: SourceFile): Metadata {
    const metadata =
      this.#parsed.get(file.path) ?? this.#naming(file, () => parseMetadata(readText(file.path)));
    this.#parsed.set(file.path, metadata);
    return metadata;
  }

  /** Of two files with one name, as in two package directories, the first counts. */
  components(files: readonly SourceFile[], search: Search): Component[] {
    const found = files.flatMap((file) =>
      this.#search(file, search).map((metadata) => ({ ...file, metadata })),
    );
    return firstOfEach(found, ({ name }) => name);
  }

  /** The parts of one object, or of all. */
  parts(type: PartType, object: string | undefined, search: Search): Part[] {
    const wanted = (name: string) => object === undefined || this.sameObject(name, object);
    const separate = (type.suffix ? this.files(type.suffix) : [])
      .filter((file) => wanted(ownerOf(file)))
      .flatMap((file) =>
        this.#search(file, search).map((metadata) => ({ name: file.name, object: ownerOf(file), metadata })),
      );
    const contained = this.files(type.container)
      .filter((file) => wanted(file.name))
      .flatMap((file) =>
        children(this.#search(file, search)[0], type.element).map((metadata) => ({
          name: text(metadata, 'fullName') ?? '',
          object: file.name,
          metadata,
        })),
      );
    return firstOfEach([...separate, ...contained], (part) => `${part.object}.${part.name}`);
  }

  #search(file: SourceFile, { skipped, mentioning }: Search): Metadata[] {
    try {
      return mentioning && cannotMention(this.text(file), mentioning) ? [] : [this.metadata(file)];
    } catch (error) {
      if (!(error instanceof OrgError)) throw error;
      skipped(error.message);
      return [];
    }
  }

  #naming<Result>(file: SourceFile, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw unreadableFile(relative(this.root, file.path), error);
    }
  }
}

/** In source format a part is at `<object>/<kind of part>/<name>`. */
export function ownerOf({ path }: SourceFile): string {
  return path.split(sep).at(-3) ?? '';
}

export function firstOfEach<Value>(values: readonly Value[], nameOf: (value: Value) => string): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => !seen.has(lower(nameOf(value))) && seen.add(lower(nameOf(value))));
}

/** In the Metadata API format its suffix is Markdown's. */
function isCustomMetadata(path: string): boolean {
  return /(-meta\.xml|[\\/]customMetadata[\\/][^\\/]+\.[^\\/]+\.md)$/i.test(path);
}

/** A file that was cut short may have lost the word, so it is parsed, and reported. */
function cannotMention(xml: string, word: string): boolean {
  const root = /<(\w+)/.exec(xml)?.[1];
  return xml.trimEnd().endsWith(`</${root}>`) && !lower(xml).includes(lower(word));
}
