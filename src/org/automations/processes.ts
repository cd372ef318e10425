import type { Item } from '../../documents/item.ts';
import { folderFlowsOn } from '../files/folder-flows.ts';
import {
  EVENT_PROCESS,
  isEventProcess,
  processObject,
  processSetting,
  RECORD_PROCESS,
} from '../flow-metadata.ts';
import { quote } from '../live/soql.ts';
import { children, flag, type Metadata, text, texts } from '../metadata.ts';
import { sameName } from '../names.ts';
import { isEvent, mayBeEvent } from '../objects.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details, SAVES } from './automation.ts';
import type { AutomationType } from './automation-type.ts';
import { queryFlows, readFlow } from './flow-view.ts';
import { identityInFolder, identityOfRow } from './identity.ts';

export const processes: AutomationType = {
  steps: ['processes', 'post-commit'],

  fromFolder(folder, { object, skipped }) {
    return folderFlowsOn(folder, object.name, skipped)
      .filter(({ metadata }) => folder.sameObject(processObject(metadata), object.name))
      .flatMap(({ name, active, metadata, doubt }) =>
        place({ ...identityInFolder(folder, name), active }, metadata, doubt),
      );
  },

  // No list says which object a process is on, so each one in the org is read.
  async fromApi(api, { object, skipped, activeOnly }) {
    const active = activeOnly ? ' AND IsActive = true' : '';
    const types = [isEvent(object) ? [] : RECORD_PROCESS, mayBeEvent(object) ? EVENT_PROCESS : []].flat();
    const rows = (
      await Promise.all(types.map((type) => queryFlows(api, `ProcessType = ${quote(type)}${active}`)))
    ).flat();
    const read = await Promise.all(rows.map(async (row) => ({ row, ...(await readFlow(api, row)) })));
    return read.flatMap(({ row, metadata, missing }) => {
      const item = { ...identityOfRow(row, 'ApiName'), active: flag(row, 'IsActive') };
      if (missing && item.active) skipped(`The object of the process ${item.name} is not known. ${missing}`);
      if (!metadata || !sameName(processObject(metadata), object.name)) return [];
      return place({ ...item, setupPath: setupPaths.processes() }, metadata);
    });
  },
};

function place(item: Omit<Item, 'kind'>, process: Metadata, doubt?: string): Automation[] {
  // Process Builder adds decisions of its own, with longer names, to tell whether a field has changed.
  const criteria = children(process, 'decisions')
    .flatMap((decision) => children(decision, 'rules'))
    .flatMap((rule) => (/^myRule_\d+$/.test(text(rule, 'name') ?? '') ? texts(rule, 'label') : []));
  const onEvent = isEventProcess(process);
  const onInsertOnly = onEvent || sameName(processSetting(process, 'TriggerType'), 'onCreateOnly');
  const now: Automation = {
    step: 'processes',
    definition: { kind: 'flow', metadata: process, doubt },
    operations: onInsertOnly ? ['insert'] : SAVES,
    item: {
      ...item,
      kind: 'process',
      label: text(process, 'label'),
      details: details(
        { label: 'Version', text: doubt },
        { label: 'Looks up', text: onEvent ? processSetting(process, 'ObjectType') : undefined },
        { label: 'Criteria', text: criteria.join('; ') },
        { label: 'Description', text: text(process, 'description') },
      ),
    },
  };
  if (children(process, 'waits').length === 0) return [now];
  const later = details({ label: 'Path', text: 'Scheduled actions' });
  return [now, { ...now, step: 'post-commit', item: { ...now.item, details: later } }];
}
