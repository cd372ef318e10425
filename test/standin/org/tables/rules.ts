import { unescapeName } from '../../../../src/org/automations/identity.ts';
import { flag } from '../../../../src/org/metadata.ts';
import { PARTS } from '../../../../src/org/project/part-types.ts';
import { idOf } from '../ids.ts';
import { DEPLOYED_AT, IGNORE_BROKEN, tableValue } from '../source.ts';
import { toolingMetadata } from '../tooling-metadata.ts';

const COMPONENT_COLUMNS = 'Id NamespacePrefix ManageableState LastModifiedDate FullName Metadata';

/** The rows for one kind of an object's parts: what they all have, and what `columnsOf` adds. */
export function partRows(type, prefix, columnsOf) {
  return (source, switches) =>
    source.parts(type).map(({ object, name, metadata }) => {
      const identity = source.identify(unescapeName(name));
      const owner = source.objectNamed(object);
      const table = tableValue(owner, switches);
      return {
        Id: idOf(prefix, `${owner.name}.${name}`),
        ...identity.packaging,
        EntityDefinitionId: owner.id,
        EntityDefinition: source.entity(object),
        LastModifiedDate: DEPLOYED_AT,
        FullName: `${owner.name}.${name}`,
        Metadata: toolingMetadata(metadata),
        ...columnsOf({ name: identity.name, metadata, owner, table }),
      };
    });
}

export const ValidationRule = {
  api: 'tooling',
  columns: `${COMPONENT_COLUMNS} ValidationName Active Description ErrorMessage ErrorDisplayField EntityDefinitionId`,
  relationships: { EntityDefinition: 'EntityDefinition' },
  rows: partRows(PARTS.validationRules, '03d', ({ name, metadata }) => ({
    ValidationName: name,
    Active: flag(metadata, 'active'),
    Description: metadata.description,
    ErrorMessage: metadata.errorMessage,
    ErrorDisplayField: metadata.errorDisplayField ?? 'Top of Page',
  })),
};

export const WorkflowRule = {
  api: 'tooling',
  columns: `${COMPONENT_COLUMNS} Name TableEnumOrId`,
  rows: partRows(PARTS.workflowRules, '01Q', ({ name, table }) => ({ Name: name, TableEnumOrId: table })),
};

export const WorkflowFieldUpdate = {
  api: 'tooling',
  columns: `${COMPONENT_COLUMNS} Name SourceTableEnumOrId EntityDefinitionId`,
  rows: partRows(PARTS.fieldUpdates, '04Y', ({ metadata, table }) => ({
    Name: metadata.name,
    SourceTableEnumOrId: table,
  })),
};

const routingColumns = ({ name, metadata, owner }) => ({
  Name: name,
  Active: flag(metadata, 'active'),
  SobjectType: owner.name,
});

export const AssignmentRule = {
  api: 'regular',
  columns: 'Id Name Active SobjectType',
  rows: partRows(PARTS.assignmentRules, '01Q', routingColumns),
};

export const AutoResponseRule = {
  api: 'tooling',
  columns: 'Id Name Active EntityDefinitionId',
  rows: partRows(PARTS.autoResponseRules, '01Q', routingColumns),
};

export const DuplicateRule = {
  api: 'regular',
  columns: 'Id DeveloperName MasterLabel IsActive SobjectType SobjectSubtype NamespacePrefix',
  rows: ({ folder, identify, objectNamed }) =>
    folder.components(folder.files('duplicateRule'), IGNORE_BROKEN).map(({ name, metadata }) => {
      const [object, rule = ''] = name.split('.');
      return {
        Id: idOf('0Bm', name),
        DeveloperName: identify(rule).name,
        ...identify(rule).packaging,
        MasterLabel: metadata.masterLabel,
        IsActive: flag(metadata, 'isActive'),
        SobjectType: objectNamed(object).name,
      };
    }),
};
