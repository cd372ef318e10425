import { type AutomatedObject, tally } from '../org/automated.ts';
import { objectOfEntitlement } from '../org/automations/entitlement-processes.ts';
import { isTriggeredBySave } from '../org/automations/flows.ts';
import { folderFlows } from '../org/files/folder-flows.ts';
import { folderRollUps } from '../org/files/folder-roll-ups.ts';
import { PARTS } from '../org/files/part-types.ts';
import { flowObject, processObject } from '../org/flow-metadata.ts';
import { child, text } from '../org/metadata.ts';
import type { ReadResult } from '../org/org.ts';
import type { FolderTrigger } from './folder-apex.ts';
import type { SourceFolder } from './source-folder.ts';

const RULES = [PARTS.validationRules, PARTS.workflowRules, PARTS.assignmentRules, PARTS.autoResponseRules];

/** The objects that have automation in the folder. A file that cannot be read may hold another's. */
export function automatedInFolder(
  folder: SourceFolder,
  triggers: readonly FolderTrigger[],
): ReadResult<AutomatedObject> {
  const skipped = new Set(triggers.flatMap(({ trigger, fault }) => (!trigger && fault) || []));
  const search = { skipped: (why: string) => skipped.add(why) };
  const others = [
    ...folderFlows(folder, search).map(({ metadata }) =>
      isTriggeredBySave(text(child(metadata, 'start'), 'triggerType'))
        ? flowObject(metadata)
        : processObject(metadata),
    ),
    ...RULES.flatMap((type) => folder.parts(type, undefined, search)).map(({ object }) => object),
    ...folder.files('duplicateRule').map(({ name }) => name.split('.')[0]),
    ...folder
      .components(folder.files('entitlementProcess'), search)
      .map(({ metadata }) => objectOfEntitlement(text(metadata, 'SObjectType'))),
    ...folderRollUps(folder, search.skipped).map(
      ({ metadata }) => text(metadata, 'summaryForeignKey')?.split('.')[0],
    ),
  ];
  const owners = {
    triggers: triggers.flatMap(({ trigger }) => trigger?.object ?? []),
    others: others.flatMap((name) => name ?? []),
  };
  return { found: tally(owners, folder.namespace), skipped: [...skipped] };
}
