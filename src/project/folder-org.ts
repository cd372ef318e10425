import type { Problem } from '../documents/overview.ts';
import type { SourceRef } from '../documents/tree.ts';
import type { ApexLibrary, ApexTrigger } from '../org/apex-library.ts';
import { flowNames } from '../org/files/folder-flows.ts';
import type { Part } from '../org/live/live-parts.ts';
import { nameKey, sameName, splitNamespace, withoutNamespace } from '../org/names.ts';
import { changeEventOf, type OrgObject, unknownObject } from '../org/objects.ts';
import type { ObjectReader, ObjectReaders, Org, ReadResult } from '../org/org.ts';
import { FolderApex, type FolderTrigger } from './folder-apex.ts';
import { automatedInFolder } from './folder-automated.ts';
import { FolderCatalogue } from './folder-catalogue.ts';
import { folderConfigRows } from './folder-config.ts';
import { folderFields, objectsWithField } from './folder-fields.ts';
import {
  describeObject,
  describeObjects,
  mentionedObjects,
  namedObjects,
  spellingsOf,
} from './folder-objects.ts';
import { folderPart } from './folder-parts.ts';
import { FolderPlaces } from './folder-places.ts';
import type { Overwritten } from './overwrites.ts';
import { SourceFolder } from './source-folder.ts';

/** A Salesforce project in a folder or a zip, in source format or in the Metadata API format. */
export class FolderOrg implements Org {
  readonly places: FolderPlaces;
  readonly namespace?: string;
  readonly #folder: SourceFolder;
  readonly #apex: FolderApex;
  readonly #catalogue: FolderCatalogue;
  readonly #triggers: FolderTrigger[];
  #named?: Map<string, string>;
  #mentioned?: Map<string, string>;

  constructor(readonly root: string) {
    this.#folder = new SourceFolder(root);
    this.namespace = this.#folder.namespace;
    this.places = new FolderPlaces(this.#folder);
    this.#apex = new FolderApex(this.#folder);
    this.#catalogue = new FolderCatalogue(this.#folder);
    this.#triggers = this.#apex.triggers();
  }

  /** The flow, workflow or field at a place. */
  part(at: SourceRef): Part {
    return folderPart(this.#folder, at);
  }

  /** What was left out of the source, or overwritten in it. Reading an object may add to this. */
  notices(): string[] {
    return this.#folder.notices();
  }

  /** The same as data, which another thread's reader of this folder can adopt. */
  overwritten(): Overwritten[] {
    return this.#folder.overwritten();
  }

  adoptOverwritten(found: readonly Overwritten[]): void {
    this.#folder.adoptOverwritten(found);
  }

  async objects(): Promise<OrgObject[]> {
    return describeObjects(this.#folder, [...this.#namedObjects(), ...mentionedObjects(this.#folder)]);
  }

  async fields(object: string) {
    return { fields: folderFields(this.#folder, object), namespace: this.#folder.namespace };
  }

  async objectsWithField(field: string) {
    return objectsWithField(this.#folder, field);
  }

  async open(name: string): Promise<ObjectReader> {
    const found = this.#find(name.trim());
    if (found) return this.#readerOf(found);
    throw unknownObject(name.trim(), await this.objects(), this.#folder.root);
  }

  /** A save may lead to an object that the source never mentions, and that therefore has no automation in it. */
  async openMany(): Promise<ObjectReaders> {
    return {
      namespace: this.#folder.namespace,
      automated: async () => automatedInFolder(this.#folder, this.#triggers),
      open: async (name) => this.#readerOf(this.#find(name) ?? name),
      close: async () => {},
    };
  }

  #readerOf(name: string): ObjectReader {
    const object = describeObject(this.#folder, name);
    const triggers = this.#triggersOn(object);
    const { namespace } = splitNamespace(withoutNamespace(name, this.#folder.namespace));
    return {
      object,
      catalogue: this.#catalogue,
      caveat: namespace && `A folder does not hold what the package ${namespace} runs on its ${name}.`,
      namespace: async () => this.#folder.namespace,
      triggers: async () => triggers,
      automations: async (type) => {
        const skipped: string[] = [];
        return {
          found: type.fromFolder(this.#folder, { object, skipped: (why) => skipped.push(why) }),
          skipped,
        };
      },
      analyse: (_part, wanted, _key, analyse) => {
        const problems: Problem[] = [];
        const bodies = wanted.flatMap((header) => triggers.found.filter((one) => one === header));
        return analyse({ library: this.library(problems), problems, triggers: bodies });
      },
      coverage: async () => new Map(),
      close: async () => {},
    };
  }

  /** Each file that cannot be read is added to `problems`. */
  library(problems: Problem[] = []): ApexLibrary {
    const skipped = (source: Problem['source']) => (message: string) => problems.push({ source, message });
    return {
      complete: false,
      namespace: async () => this.#folder.namespace,
      classes: async (names) => this.#apex.classes(names, skipped('classes')),
      classesAtHand: (name) => this.#apex.classes([name], skipped('classes')),
      configRows: async (type) => folderConfigRows(this.#folder, type, { skipped: skipped('configuration') }),
      existingFlows: async (names) =>
        names.filter((name) => flowNames(this.#folder).some((flow) => sameName(flow, name))),
    };
  }

  #find(name: string): string | undefined {
    const key = nameKey(name, this.namespace);
    this.#named ??= spellingsOf(this.#folder, this.#namedObjects());
    if (this.#named.has(key)) return this.#named.get(key);
    this.#mentioned ??= spellingsOf(this.#folder, mentionedObjects(this.#folder));
    return this.#mentioned.get(key);
  }

  #namedObjects(): string[] {
    const triggerObjects = this.#triggers.flatMap(({ trigger }) => trigger?.object ?? []);
    return namedObjects(this.#folder, triggerObjects);
  }

  #triggersOn(object: OrgObject): ReadResult<ApexTrigger> {
    const reading: ReadResult<ApexTrigger> = { found: [], skipped: [] };
    for (const { trigger, fault } of this.#triggers) {
      const on = [object.name, changeEventOf(object)].find((name) =>
        this.#folder.sameObject(trigger?.object, name),
      );
      if (trigger && on) reading.found.push({ ...trigger, object: on });
      if (fault && (on || !trigger)) reading.skipped.push(fault);
    }
    return reading;
  }
}
