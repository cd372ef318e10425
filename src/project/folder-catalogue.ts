import { identityInFolder } from '../org/automations/identity.ts';
import type { Catalogue, FlowLookup } from '../org/catalogue.ts';
import { folderFlow } from '../org/files/folder-flows.ts';
import type { ObjectPart } from '../org/files/metadata-files.ts';
import { PARTS } from '../org/files/part-types.ts';
import { type Metadata, text } from '../org/metadata.ts';
import { nameKey, sameName, splitApexName, splitNamespace } from '../org/names.ts';
import { relationshipOf, usuallyRelated } from '../org/relationships.ts';
import { namedObjects, QUIETLY } from './folder-objects.ts';
import type { SourceFolder } from './source-folder.ts';

export class FolderCatalogue implements Catalogue {
  readonly #related = new Map<string, Promise<string[]>>();
  #lookups?: ObjectPart[];

  constructor(private readonly folder: SourceFolder) {}

  async flow(wanted: string): Promise<FlowLookup> {
    const fullName = wanted.replace('.', '__');
    const faults: string[] = [];
    const found = folderFlow(this.folder, fullName, { skipped: (reason) => faults.push(reason) });
    if (found) return { ...found, state: 'read', name: identityInFolder(this.folder, found.name).name };
    const { namespace } = splitApexName(fullName);
    const isPackaged = namespace !== undefined && !sameName(namespace, this.folder.namespace);
    const reason = faults[0] ?? (isPackaged ? 'Its package hides it.' : undefined);
    return reason ? { state: 'hidden', reason } : { state: 'absent' };
  }

  related(object: string, relationship: string): Promise<string[]> {
    const key = `${object}.${relationship}`;
    const found = this.#related.get(key) ?? this.#findRelated(object, relationshipOf(relationship));
    this.#related.set(key, found);
    return found;
  }

  async quickAction(name: string): Promise<Metadata | undefined> {
    const files = this.folder.files('quickAction').filter((file) => this.#isSame(file.name, name));
    return this.folder.components(files, QUIETLY).at(-1)?.metadata;
  }

  async #findRelated(object: string, relationship: string): Promise<string[]> {
    const declared =
      /__r$/i.test(relationship) && (this.#parent(object, relationship) ?? this.#child(object, relationship));
    if (declared) return [declared];
    return usuallyRelated(object, relationship, async (name) => this.#namesake(name));
  }

  /** A lookup to a package's object lacks that package's prefix, so the only object of its name in any will do. */
  #namesake(name: string): string | undefined {
    const known = namedObjects(this.folder, []);
    const alike = known.filter((one) => sameName(splitNamespace(one).name, splitNamespace(name).name));
    const isOnly = alike.every((one) => sameName(one, alike[0]));
    return alike.find((one) => this.folder.sameObject(one, name)) ?? (isOnly ? alike[0] : undefined);
  }

  #parent(object: string, relationship: string): string | undefined {
    const owners = /^(Task|Event)$/i.test(object) ? ['Activity', object] : [object];
    const field = owners
      .flatMap((owner) => this.folder.parts(PARTS.fields, owner, QUIETLY))
      .find(({ name }) => this.#isSame(relationshipOf(name), relationship));
    const isHierarchy = sameName(text(field?.metadata, 'type'), 'Hierarchy');
    return isHierarchy ? 'User' : text(field?.metadata, 'referenceTo');
  }

  #child(object: string, relationship: string): string | undefined {
    this.#lookups ??= this.folder.parts(PARTS.fields, undefined, { ...QUIETLY, mentioning: 'referenceTo' });
    const found = this.#lookups.find(
      (field) =>
        this.folder.sameObject(text(field.metadata, 'referenceTo'), object) &&
        this.#isSame(childRelationshipOf(field), relationship),
    );
    return found?.object;
  }

  #isSame(a: string, b: string): boolean {
    return nameKey(a, this.folder.namespace) === nameKey(b, this.folder.namespace);
  }
}

/** A packaged field's file gives the relationship's name without the package's prefix. */
export function childRelationshipOf({ name, metadata }: ObjectPart): string {
  const prefix = /^(\w+?__)\w+__c$/i.exec(name)?.[1] ?? '';
  const relationship = text(metadata, 'relationshipName') ?? '';
  return `${relationship.startsWith(prefix) ? '' : prefix}${relationship}__r`;
}
