import { type ApexFile, type ApexTrigger, visibleBody } from '../org/apex-library.ts';
import type { SourceFile } from '../org/files/metadata-files.ts';
import { parseTriggerHeader } from '../org/files/trigger-header.ts';
import { type Metadata, numeric, text } from '../org/metadata.ts';
import { lower, sameName, splitApexName } from '../org/names.ts';
import { OrgError } from '../org/org-error.ts';
import type { SourceFolder } from './source-folder.ts';

export interface FolderTrigger {
  trigger?: ApexTrigger;
  /** Why the trigger is unknown, or why its status is a guess. */
  fault?: string;
}

/** The classes and triggers of a folder. */
export class FolderApex {
  readonly #classFiles = new Map<string, SourceFile[]>();
  /** The same object each time, by which a parsed class is known. */
  readonly #classes = new Map<SourceFile, ApexFile>();
  readonly #companions: Map<string, SourceFile>;

  constructor(private readonly folder: SourceFolder) {
    for (const file of folder.files('cls')) {
      const key = lower(splitApexName(file.name).name);
      this.#classFiles.set(key, [...(this.#classFiles.get(key) ?? []), file]);
    }
    const companions = [...folder.files('cls-meta'), ...folder.files('trigger-meta')];
    this.#companions = new Map(companions.map((file) => [lower(file.path), file]));
  }

  /** `skipped` is told of each file that cannot be read. */
  classes(names: readonly string[], skipped: (reason: string) => void): ApexFile[] {
    const files = [...new Set(names.map(lower))].flatMap((name) => this.#classFiles.get(name) ?? []);
    return files.flatMap((file) => {
      const companion = attempt(() => this.#companionOf(file), skipped);
      const apex = this.#classes.get(file) ?? attempt(() => this.#apexFile(file, companion), skipped);
      if (apex) this.#classes.set(file, apex);
      return apex ?? [];
    });
  }

  triggers(): FolderTrigger[] {
    return this.folder.files('trigger').map((file) => {
      const result: FolderTrigger = {};
      const skipped = (reason: string) => Object.assign(result, { fault: reason });
      const companion = attempt(() => this.#companionOf(file), skipped);
      result.trigger = attempt(() => this.#trigger(file, companion), skipped);
      return result;
    });
  }

  #trigger(file: SourceFile, companion: Metadata | undefined): ApexTrigger {
    const apex = this.#apexFile(file, companion);
    const header = parseTriggerHeader(apex.body ?? '');
    if (header)
      return { ...apex, ...header, active: sameName(text(companion, 'status') ?? 'Active', 'Active') };
    const cause =
      apex.body === undefined ? 'its package hides it' : 'it does not begin with "trigger … on … (…)"';
    throw new OrgError('bad-folder', `The object of ${this.folder.shown(file.path)} is unknown: ${cause}.`);
  }

  #apexFile(file: SourceFile, companion: Metadata | undefined): ApexFile {
    const { name, namespace = this.folder.namespace } = splitApexName(file.name);
    const body = visibleBody(this.folder.text(file));
    return {
      name,
      namespace,
      body,
      apiVersion: numeric(companion, 'apiVersion'),
      managed: body === undefined || lower(namespace ?? '') !== lower(this.folder.namespace ?? ''),
    };
  }

  #companionOf({ path }: SourceFile): Metadata | undefined {
    const companion = this.#companions.get(`${lower(path)}-meta.xml`);
    return companion && this.folder.metadata(companion);
  }
}

function attempt<Result>(read: () => Result, skipped: (reason: string) => void): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof OrgError)) throw error;
    skipped(error.message);
    return undefined;
  }
}
