import type { Item, Operation, SaveStepName } from '../../documents/item.ts';
import { folderFlowsOn } from '../files/folder-flows.ts';
import { flowObject } from '../flow-metadata.ts';
import type { Api } from '../live/api.ts';
import { child, children, flag, type Metadata, numeric, text } from '../metadata.ts';
import { lower, sameName } from '../names.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details, type FlowDefinition, SAVES } from './automation.ts';
import type { AutomationType } from './automation-type.ts';
import { flowConditions, scheduleOf } from './conditions.ts';
import { queryFlowsOn, readFlow, versionIdOf } from './flow-view.ts';
import { identityInFolder, identityOfRow } from './identity.ts';

const STEPS = new Map<string, SaveStepName>([
  ['recordbeforesave', 'before-save-flows'],
  ['recordaftersave', 'after-save-flows'],
  ['recordbeforedelete', 'before-delete-flows'],
  ['platformevent', 'after-save-flows'],
]);

export const isTriggeredBySave = (triggerType = '') => STEPS.has(lower(triggerType));

const OPERATIONS_BY_RECORD_TRIGGER = new Map<string, readonly Operation[]>([
  ['create', ['insert']],
  ['update', ['update']],
]);

interface Flow {
  item: Omit<Item, 'kind'>;
  triggerType?: string;
  recordTriggerType?: string;
  order?: number;
  description?: string;
  /** Absent, with a reason, when only the flow's row in the org's list could be read. */
  metadata?: Metadata;
  missing?: string;
  doubt?: string;
  hasAsyncPath?: boolean;
  overridden?: boolean;
}

export const flows: AutomationType = {
  steps: ['before-save-flows', 'before-delete-flows', 'after-save-flows', 'post-commit'],

  fromFolder(folder, { object, skipped }) {
    return folderFlowsOn(folder, object.name, skipped)
      .filter(({ metadata }) => folder.sameObject(flowObject(metadata), object.name))
      .flatMap(({ name, active, metadata, doubt }) => {
        const start = child(metadata, 'start');
        return place({
          item: { ...identityInFolder(folder, name), active, label: text(metadata, 'label') },
          triggerType: text(start, 'triggerType'),
          recordTriggerType: text(start, 'recordTriggerType'),
          order: numeric(metadata, 'triggerOrder'),
          description: text(metadata, 'description'),
          metadata,
          doubt,
        });
      });
  },

  async fromApi(api, subject) {
    const rows = await queryFlowsOn(api, subject);
    const triggered = rows.filter((row) => isTriggeredBySave(text(row, 'TriggerType')));
    return (await Promise.all(triggered.map((row) => flowOfRow(api, row)))).flatMap(place);
  },
};

async function flowOfRow(api: Api, row: Metadata): Promise<Flow> {
  const { metadata, missing } = await readFlow(api, row);
  const versionId = versionIdOf(row);
  const definitionId = text(row, 'DurableId') ?? '';
  return {
    item: {
      ...identityOfRow(row, 'ApiName'),
      active: flag(row, 'IsActive'),
      label: text(row, 'Label'),
      setupPath: versionId ? setupPaths.flowVersion(versionId) : setupPaths.flowDefinition(definitionId),
    },
    triggerType: text(row, 'TriggerType'),
    recordTriggerType: text(row, 'RecordTriggerType'),
    order: numeric(row, 'TriggerOrder'),
    description: text(row, 'Description'),
    metadata,
    missing,
    hasAsyncPath: flag(row, 'HasAsyncAfterCommitPath'),
    overridden: text(row, 'OverriddenById') !== undefined,
  };
}

function place(flow: Flow): Automation[] {
  const step = STEPS.get(lower(flow.triggerType ?? ''));
  if (!step) return [];
  const operations = operationsOf(flow, step);
  const item: Item = { ...flow.item, kind: 'flow' };
  const definition: FlowDefinition = flow.overridden
    ? { kind: 'flow', missing: 'Another flow runs in its place.' }
    : { kind: 'flow', metadata: flow.metadata, missing: flow.missing, doubt: flow.doubt };
  const now = { item: { ...item, details: factsOf(flow) }, step, operations, order: flow.order, definition };
  const later = laterPaths(flow);
  return later
    ? [now, { item: { ...item, details: later }, step: 'post-commit', operations, definition }]
    : [now];
}

function operationsOf({ triggerType, recordTriggerType }: Flow, step: SaveStepName): readonly Operation[] {
  if (step === 'before-delete-flows') return ['delete'];
  if (sameName(triggerType, 'PlatformEvent')) return ['insert'];
  return OPERATIONS_BY_RECORD_TRIGGER.get(lower(recordTriggerType ?? '')) ?? SAVES;
}

function factsOf({ metadata, missing, order, description, overridden, doubt }: Flow): Item['details'] {
  const start = child(metadata, 'start');
  const onChange = flag(start, 'doesRequireRecordChangedToMeetCriteria');
  return details(
    { label: 'Version', text: doubt },
    { label: 'Trigger order', text: order?.toString() },
    { label: 'Entry conditions', text: flowConditions(start), code: true },
    { label: 'Entry conditions', text: missing && `Not known. ${missing}` },
    { label: 'Runs', text: onChange ? 'Only when a record changes to meet the conditions' : undefined },
    { label: 'Overridden', text: overridden ? 'Another flow runs in its place' : undefined },
    { label: 'Description', text: description },
  );
}

function laterPaths({ metadata, hasAsyncPath }: Flow): Item['details'] {
  const paths = children(child(metadata, 'start'), 'scheduledPaths');
  const isAsync = (path: Metadata) => sameName(text(path, 'pathType'), 'AsyncAfterCommit');
  return details(
    { label: 'Path', text: hasAsyncPath || paths.some(isAsync) ? 'Asynchronous' : undefined },
    ...paths
      .filter((path) => !isAsync(path))
      .map((path) => ({ label: 'Scheduled path', text: scheduleOf(path) })),
  );
}
