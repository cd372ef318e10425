import { PARTS } from '../../../../src/org/files/part-types.ts';
import { partRows } from './part-rows.ts';

export const Organization = {
  api: 'regular',
  columns: 'Id Name NamespacePrefix',
  rows: ({ folder }) => [{ Name: 'Orgside stand-in', NamespacePrefix: folder.namespace }],
};

export const EntityDefinition = {
  api: 'tooling',
  restricted: true,
  columns: 'Id DurableId QualifiedApiName Label',
  rows: ({ objects, folder, entity }) => {
    // Metadata types and Activity are objects too, though they can have no trigger.
    const names = new Set(
      [...objects, ...folder.files('object')].map(({ name }) => entity(name).QualifiedApiName),
    );
    return [...names.add('Activity')].map((name) => ({ Id: '000000000000000AAA', ...entity(name) }));
  },
};

export const CustomField = {
  api: 'tooling',
  columns: 'Id DeveloperName TableEnumOrId NamespacePrefix ManageableState FullName Metadata',
  relationships: { EntityDefinition: 'EntityDefinition' },
  rows: partRows(PARTS.fields, '00N', ({ name, table }) => ({
    DeveloperName: name.replace(/__c$/, ''),
    TableEnumOrId: table,
  })),
};

export const FieldDefinition = {
  api: 'tooling',
  restricted: true,
  needsFilter: true,
  columns: 'Id DurableId QualifiedApiName Label DataType IsCalculated EntityDefinitionId',
  relationships: { EntityDefinition: 'EntityDefinition' },
  rows: (source, switches, rowsOf) =>
    rowsOf('CustomField').map(({ Id, EntityDefinition, EntityDefinitionId, FullName, Metadata }) => ({
      Id: '000000000000000AAA',
      DurableId: `${EntityDefinitionId}.${Id.slice(0, 15)}`,
      QualifiedApiName: FullName.split('.')[1],
      Label: Metadata.label,
      DataType: dataTypeOf(Metadata, source, switches.translatedLabels),
      IsCalculated: Boolean(Metadata.formula || Metadata.summaryForeignKey),
      EntityDefinition,
      EntityDefinitionId,
    })),
};

function dataTypeOf({ type, formula, summaryForeignKey, summaryOperation }, { objectNamed }, translated) {
  if (formula) return `${translated ? 'Formel' : 'Formula'} (${type})`;
  if (!summaryForeignKey) return type ?? 'Text';
  const summary = `${summaryOperation.toUpperCase()} ${objectNamed(summaryForeignKey.split('.')[0]).label}`;
  return `${translated ? 'Rollup-Zusammenfassung' : 'Roll-Up Summary'} (${summary})`;
}
