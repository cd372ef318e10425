import { basename, sep } from 'node:path';
import type { SourceFile } from '../org/files/metadata-files.ts';
import { PARTS, type PartType } from '../org/files/part-types.ts';
import { lower, withoutNamespace } from '../org/names.ts';
import { aliasNamed } from '../org/objects.ts';
import { isCompanion } from './list-files.ts';
import { withoutTokens } from './namespace-tokens.ts';

/** By lower-case suffix. Apex's companion files have `cls-meta` and `trigger-meta`. */
export function filesBySuffix(paths: readonly string[]): Map<string, SourceFile[]> {
  const bySuffix = new Map<string, SourceFile[]>();
  for (const [order, path] of paths.entries()) {
    const [, name, suffix] =
      /^(.+)\.(\w+)$/.exec(withoutTokens(basename(path)).replace(/-meta\.xml$/i, '')) ?? [];
    if (!name || !suffix || (lower(suffix) === 'md' && !isCustomMetadata(path))) continue;
    const key = lower(isCompanion(path) ? `${suffix}-meta` : suffix);
    if (!bySuffix.has(key)) bySuffix.set(key, []);
    bySuffix.get(key)?.push({ name, path, order });
  }
  return bySuffix;
}

/** In the Metadata API format its suffix is Markdown's. */
function isCustomMetadata(path: string): boolean {
  return /(-meta\.xml|[\\/]customMetadata[\\/][^\\/]+\.[^\\/]+\.md)$/i.test(path);
}

/** In source format a part is at `<object>/<kind of part>/<name>`. */
export function ownerOf({ path }: SourceFile): string {
  return withoutTokens(path.split(sep).at(-3) ?? '');
}

const PART_SUFFIXES = Object.values<PartType>(PARTS).flatMap(({ suffix }) => suffix ?? []);

export const isPartSuffix = (suffix: string) => PART_SUFFIXES.includes(suffix);

/** The files that hold one component each. Two files of an object, or of its workflow, add to each other instead. */
export const COMPONENT_SUFFIXES = [
  ...['cls', 'trigger', 'flow', 'flowDefinition', 'md', 'duplicateRule', 'entitlementProcess'],
  ...PART_SUFFIXES,
];

/** The one spelling of the component that a file holds, such as `Account.Tier__c`. */
export function fullNameOf(file: SourceFile, suffix: string, namespace: string | undefined): string {
  const [first = '', ...rest] = isPartSuffix(suffix) ? [ownerOf(file), file.name] : file.name.split('.');
  // A record's type may have its suffix, and tools file a person account's duplicate rule under either name.
  const owner = suffix === 'duplicateRule' ? aliasNamed(first)?.savedAs[0] : undefined;
  const names = [owner ?? (suffix === 'md' ? first.replace(/__mdt$/i, '') : first), ...rest];
  return names.map((name) => withoutNamespace(name, namespace)).join('.');
}
