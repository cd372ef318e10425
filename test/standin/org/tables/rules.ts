import { unescapeName } from '../../../../src/org/automations/identity.ts';
import { PARTS } from '../../../../src/org/files/part-types.ts';
import { flag } from '../../../../src/org/metadata.ts';
import { idOf } from '../ids.ts';
import { IGNORE_BROKEN } from '../source.ts';
import { partRows } from './part-rows.ts';

const COMPONENT_COLUMNS = 'Id NamespacePrefix ManageableState LastModifiedDate FullName Metadata';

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
        SobjectType: object === 'PersonAccount' ? 'Account' : objectNamed(object).name,
        SobjectSubtype: object === 'PersonAccount' ? object : 'None',
      };
    }),
};

export const SlaProcess = {
  api: 'regular',
  columns: 'Id Name NameNorm Description IsActive SobjectType',
  /** Only an org with Entitlement Management has the object. */
  exists: ({ folder, objects }) =>
    folder.files('entitlementProcess').length > 0 || objects.some(({ name }) => name === 'Entitlement'),
  rows: ({ folder }) =>
    folder.components(folder.files('entitlementProcess'), IGNORE_BROKEN).map(({ name, metadata }) => ({
      Id: idOf('552', name),
      Name: metadata.name ?? unescapeName(name),
      NameNorm: unescapeName(name),
      Description: metadata.description,
      IsActive: flag(metadata, 'active'),
      SobjectType: metadata.SObjectType ?? 'Case',
    })),
};
