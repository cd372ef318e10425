import { declarersOf, type OrgField } from '../org/fields.ts';
import { PARTS } from '../org/files/part-types.ts';
import { text } from '../org/metadata.ts';
import { sameObject } from '../org/names.ts';
import { QUIETLY } from './folder-objects.ts';
import type { SourceFolder } from './source-folder.ts';

export function folderFields(folder: SourceFolder, object: string): OrgField[] {
  return declarersOf(object)
    .flatMap((owner) => folder.parts(PARTS.fields, owner, QUIETLY))
    .map(({ name, metadata }) => ({ name, label: text(metadata, 'label') ?? name }));
}

export function objectsWithField(folder: SourceFolder, field: string): string[] {
  return folder
    .parts(PARTS.fields, undefined, { ...QUIETLY, mentioning: field })
    .filter(({ name }) => sameObject(name, field, folder.namespace))
    .map(({ object }) => object);
}
