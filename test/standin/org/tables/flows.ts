import { folderFlows } from '../../../../src/org/files/folder-flows.ts';
import { children } from '../../../../src/org/metadata.ts';
import { idOf } from '../ids.ts';
import { DEPLOYED_AT, IGNORE_BROKEN } from '../source.ts';
import { toolingMetadata } from '../tooling-metadata.ts';

export const FlowDefinitionView = {
  api: 'regular',
  restricted: true,
  columns: `Id DurableId ApiName Label Description ProcessType TriggerType RecordTriggerType TriggerOrder IsActive
    HasAsyncAfterCommitPath ActiveVersionId LatestVersionId OverriddenById NamespacePrefix ManageableState
    TriggerObjectOrEventId TriggerObjectOrEventLabel LastModifiedDate`,
  relationships: { TriggerObjectOrEvent: 'EntityDefinition' },
  rows: (source) =>
    folderFlows(source.folder, IGNORE_BROKEN).map(({ name, active, metadata }) => {
      const { start, ...flow } = toolingMetadata(metadata);
      const entity = start?.object ? source.entity(start.object) : null;
      return {
        Id: '000000000000000AAA',
        DurableId: idOf('300', name),
        ApiName: source.identify(name).name,
        ...source.identify(name).packaging,
        Label: flow.label,
        Description: flow.description,
        ProcessType: flow.processType,
        TriggerType: start?.triggerType,
        RecordTriggerType: start?.recordTriggerType,
        TriggerOrder: flow.triggerOrder,
        HasAsyncAfterCommitPath: children(start, 'scheduledPaths').some(
          (path) => path.pathType === 'AsyncAfterCommit',
        ),
        IsActive: active,
        ActiveVersionId: active ? idOf('301', name) : null,
        LatestVersionId: idOf('301', name),
        TriggerObjectOrEvent: entity,
        TriggerObjectOrEventId: entity?.DurableId,
        TriggerObjectOrEventLabel: entity?.Label,
        LastModifiedDate: DEPLOYED_AT,
      };
    }),
};

export const QuickActionDefinition = {
  api: 'tooling',
  columns: 'Id DeveloperName SobjectType NamespacePrefix ManageableState LastModifiedDate FullName Metadata',
  rows: ({ folder, identify }) =>
    folder.components(folder.files('quickAction'), IGNORE_BROKEN).map(({ name, metadata }) => {
      const [action, object = 'Global'] = name.split('.').reverse();
      return {
        Id: idOf('09D', name),
        DeveloperName: identify(action).name,
        ...identify(action).packaging,
        SobjectType: object,
        LastModifiedDate: DEPLOYED_AT,
        FullName: name,
        Metadata: toolingMetadata(metadata),
      };
    }),
};

export const Flow = {
  api: 'tooling',
  columns: 'Id DefinitionId MasterLabel Status ProcessType ManageableState FullName Metadata',
  rows: (source) =>
    folderFlows(source.folder, IGNORE_BROKEN).map(({ name, active, metadata }) => ({
      Id: idOf('301', name),
      DefinitionId: idOf('300', name),
      MasterLabel: metadata.label,
      Status: active ? 'Active' : 'Draft',
      ProcessType: metadata.processType,
      ManageableState: source.identify(name).packaging.ManageableState,
      FullName: name,
      Metadata:
        source.identify(name).packaging.ManageableState === 'installed' ? null : toolingMetadata(metadata),
    })),
};
