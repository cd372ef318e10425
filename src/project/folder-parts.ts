import type { SourceRef } from '../documents/tree.ts';
import { workflowRules } from '../org/automations/workflow-rules.ts';
import { folderFlows } from '../org/files/folder-flows.ts';
import { PARTS } from '../org/files/part-types.ts';
import type { Part } from '../org/live/live-parts.ts';
import { describeObject } from './folder-objects.ts';
import type { SourceFolder } from './source-folder.ts';

// The overview has told of any file that cannot be read.
const QUIETLY = { skipped: () => {} };

/** The flow, workflow or field at a place, as an org gives it. */
export function folderPart(folder: SourceFolder, { kind, name }: SourceRef): Part {
  if (kind === 'workflow')
    return { rules: workflowRules.fromFolder(folder, { object: describeObject(folder, name), ...QUIETLY }) };
  const [owner = '', field = ''] = name.split('.');
  const found =
    kind === 'field'
      ? folder.parts(PARTS.fields, owner, QUIETLY).find((one) => folder.sameObject(one.name, field))
      : folderFlows(folder, QUIETLY).find((one) => folder.sameObject(one.name, name));
  return found ? { metadata: found.metadata } : { missing: 'The source does not hold it.' };
}
