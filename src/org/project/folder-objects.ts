import { flowObject, processSetting } from '../flow-metadata.ts';
import { text } from '../metadata.ts';
import { compareNames, spaced, splitNamespace, withoutNamespace } from '../names.ts';
import type { OrgObject } from '../objects.ts';
import { folderFlows } from './folder-flows.ts';
import { firstOfEach, ownerOf, type SourceFolder } from './source-folder.ts';

/** Every org has these, whether or not its source mentions them. */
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
  'Task',
  'User',
];

// A broken file is reported by the step that needs it.
const QUIETLY = { skipped: () => {} };

/** The objects that file names and triggers tell of, which costs no parsing. The best spelling comes first. */
export function namedObjects(folder: SourceFolder, triggerObjects: readonly string[]): string[] {
  return [
    ...COMMON_OBJECTS,
    ...['object', 'workflow'].flatMap((suffix) => folder.files(suffix).map(({ name }) => name)),
    ...['field', 'validationRule', 'workflowRule'].flatMap((suffix) => folder.files(suffix).map(ownerOf)),
    ...folder.files('duplicateRule').map(({ name }) => name.split('.')[0] ?? name),
    ...triggerObjects,
  ];
}

export function flowObjects(folder: SourceFolder): string[] {
  return folderFlows(folder, QUIETLY).flatMap(
    ({ metadata }) => flowObject(metadata) ?? processSetting(metadata, 'ObjectType') ?? [],
  );
}

export function describeObject(folder: SourceFolder, name: string): OrgObject {
  const files = folder.files('object').filter((file) => folder.sameObject(file.name, name));
  const label = text(folder.components(files, QUIETLY)[0]?.metadata, 'label');
  return {
    name,
    label: label ?? spaced(splitNamespace(name).name.replace(/__[a-z]+$/, '')).replace(/ +/g, ' '),
  };
}

export function describeObjects(folder: SourceFolder, names: readonly string[]): OrgObject[] {
  return firstOfEach(names, (name) => withoutNamespace(name, folder.namespace))
    .filter((name) => !/__mdt$/i.test(name))
    .map((name) => describeObject(folder, name))
    .sort((a, b) => compareNames(a.label, b.label));
}
