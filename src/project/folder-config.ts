import type { ConfigRows } from '../org/apex-library.ts';
import { type ConfigField, configRowsOf } from '../org/config-rows.ts';
import type { Component, ObjectPart, Search } from '../org/files/metadata-files.ts';
import { PARTS } from '../org/files/part-types.ts';
import { children, text } from '../org/metadata.ts';
import { sameName, splitNamespace } from '../org/names.ts';
import type { SourceFolder } from './source-folder.ts';

/** The records of a custom metadata type. A folder holds no records of any other kind. */
export function folderConfigRows(folder: SourceFolder, type: string, search: Search): ConfigRows {
  const files = folder.files('md').filter(({ name }) => folder.sameObject(typeOfRecord(name), type));
  const declared = folder.filesOf(type, 'object').length > 0;
  if (files.length === 0 && !declared) return { state: 'absent' };

  const fields = folder.parts(PARTS.fields, type, search);
  const defaults = fields.flatMap(defaultOf);
  const longText = fields.flatMap(({ name, metadata }) =>
    sameName(text(metadata, 'type'), 'LongTextArea') ? name : [],
  );
  const records = folder.components(files, search).map((record) => [...defaults, ...valuesOf(record)]);
  return configRowsOf(records, splitNamespace(type).namespace ?? folder.namespace, longText);
}

/** A record's file is named `Type.Record`, where the type may or may not have its suffix. */
export function typeOfRecord(fileName: string): string {
  return `${fileName.split('.')[0]?.replace(/__mdt$/i, '')}__mdt`;
}

function valuesOf({ name, metadata }: Component): ConfigField[] {
  const developerName = splitNamespace(name.slice(name.indexOf('.') + 1)).name;
  const label = text(metadata, 'label') ?? developerName;
  return [
    ['DeveloperName', developerName],
    ['MasterLabel', label],
    ['Label', label],
    ...children(metadata, 'values').map((entry): ConfigField => [text(entry, 'field') ?? '', entry.value]),
  ];
}

/** A default is a formula; only a plain literal can be known without an org. */
function defaultOf({ name, metadata }: ObjectPart): ConfigField[] {
  const formula = text(metadata, 'defaultValue') ?? '';
  if (sameName(text(metadata, 'type'), 'Checkbox')) return [[name, sameName(formula, 'true')]];
  if (/^-?\d+(\.\d+)?$/.test(formula)) return [[name, Number(formula)]];
  const quoted = /^(["'])([^"']*)\1$/.exec(formula)?.[2];
  return quoted === undefined ? [] : [[name, quoted]];
}
