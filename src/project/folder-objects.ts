import { folderFlows } from '../org/files/folder-flows.ts';
import { folderRollUps } from '../org/files/folder-roll-ups.ts';
import { flowObject, processObject } from '../org/flow-metadata.ts';
import { text } from '../org/metadata.ts';
import { compareNames, nameKey, spaced, splitNamespace } from '../org/names.ts';
import { aliasNamed, type OrgObject } from '../org/objects.ts';
import { ownerOf } from './source-files.ts';
import type { SourceFolder } from './source-folder.ts';

/** Standard objects that may be asked for, whether or not the source mentions them. */
const COMMON_OBJECTS = [
  'Account',
  'Asset',
  'Campaign',
  'CampaignMember',
  'Case',
  'Contact',
  'ContentDocument',
  'ContentDocumentLink',
  'ContentVersion',
  'Contract',
  'EmailMessage',
  'Event',
  'FeedItem',
  'Lead',
  'Opportunity',
  'OpportunityLineItem',
  'Order',
  'OrderItem',
  'Product2',
  'Quote',
  'QuoteLineItem',
  'Task',
  'User',
  'WorkOrder',
];

// A broken file is reported by the step that needs it.
export const QUIETLY = { skipped: () => {} };

const namedByFiles = new WeakMap<SourceFolder, string[]>();

/** The objects that file names and triggers tell of, which costs no parsing. The best spelling comes first. */
export function namedObjects(folder: SourceFolder, triggerObjects: readonly string[]): string[] {
  const known = namedByFiles.get(folder) ?? [...new Set(objectsOfFiles(folder))];
  namedByFiles.set(folder, known);
  return [...known, ...triggerObjects];
}

function objectsOfFiles(folder: SourceFolder): string[] {
  return [
    ...COMMON_OBJECTS,
    ...['object', 'workflow'].flatMap((suffix) => folder.files(suffix).map(({ name }) => name)),
    ...['field', 'validationRule', 'workflowRule'].flatMap((suffix) => folder.files(suffix).map(ownerOf)),
    ...folder.files('duplicateRule').map(({ name }) => name.split('.')[0] ?? name),
  ];
}

/** The objects that only the inside of a file tells of. */
export function mentionedObjects(folder: SourceFolder): string[] {
  const summaries = folderRollUps(folder, QUIETLY.skipped);
  return [
    ...folderFlows(folder, QUIETLY).map(({ metadata }) => flowObject(metadata) ?? processObject(metadata)),
    ...folder
      .components(folder.files('entitlementProcess'), QUIETLY)
      .map(({ metadata }) => text(metadata, 'SObjectType')?.replaceAll(' ', '')),
    ...summaries.map(({ metadata }) => text(metadata, 'summaryForeignKey')?.split('.')[0]),
  ].flatMap((name) => name ?? []);
}

export function describeObject(folder: SourceFolder, name: string): OrgObject {
  const label = folder
    .components(folder.filesOf(name, 'object'), QUIETLY)
    .flatMap(({ metadata }) => text(metadata, 'label') ?? [])
    .at(-1);
  return {
    name,
    label: label ?? spaced(splitNamespace(name).name.replace(/__[a-z]+$/, '')).replace(/ +/g, ' '),
  };
}

/** The first spelling of each object, by its `nameKey`. */
export const spellingsOf = (folder: SourceFolder, names: readonly string[]) =>
  new Map(names.toReversed().map((name) => [nameKey(name, folder.namespace), name]));

export function describeObjects(folder: SourceFolder, names: readonly string[]): OrgObject[] {
  return [...spellingsOf(folder, names).values()]
    .filter((name) => !/__mdt$/i.test(name) && !aliasNamed(name))
    .map((name) => describeObject(folder, name))
    .sort((a, b) => compareNames(a.label, b.label));
}
