import type { ReadResult } from '../org.ts';
import type { MetadataFiles, ObjectPart, Search } from './metadata-files.ts';
import { PARTS } from './part-types.ts';

const readings = new WeakMap<MetadataFiles, ReadResult<ObjectPart>>();

/** The roll-up summary fields of every object. Finding them takes every field's file, so it is done once. */
export function folderRollUps(folder: MetadataFiles, skipped: Search['skipped']): ObjectPart[] {
  const reading = readings.get(folder) ?? read(folder);
  readings.set(folder, reading);
  for (const reason of reading.skipped) skipped(reason);
  return reading.found;
}

function read(folder: MetadataFiles): ReadResult<ObjectPart> {
  const skipped: string[] = [];
  const search = { skipped: (reason: string) => skipped.push(reason), mentioning: 'summaryForeignKey' };
  const fields = folder.parts(PARTS.fields, undefined, search);
  return { found: fields.filter(({ metadata }) => metadata.summaryForeignKey), skipped };
}
