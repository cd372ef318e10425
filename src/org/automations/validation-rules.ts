import type { Item } from '../../documents/item.ts';
import { PARTS } from '../files/part-types.ts';
import { quote } from '../live/soql.ts';
import { flag, type Metadata, text } from '../metadata.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details, SAVES } from './automation.ts';
import type { AutomationType } from './automation-type.ts';
import { identityInFolder, identityOfRow } from './identity.ts';

export const validationRules: AutomationType = {
  steps: ['validation-rules'],

  fromFolder(folder, { object, skipped }) {
    return folder
      .parts(PARTS.validationRules, object.name, { skipped })
      .map(({ name, metadata }) =>
        place({ ...identityInFolder(folder, name), active: flag(metadata, 'active') }, metadata),
      );
  },

  async fromApi(api, { object }) {
    const rows = await api.toolingQuery(
      `SELECT Id, ValidationName, Active, Description, ErrorMessage, NamespacePrefix, ManageableState, LastModifiedDate
       FROM ValidationRule WHERE EntityDefinition.QualifiedApiName = ${quote(object.name)}`,
    );
    const read = rows.map(async (row) => {
      const id = text(row, 'Id') ?? '';
      const { metadata, missing } = await api.definition('ValidationRule', id, text(row, 'LastModifiedDate'));
      const item = { ...identityOfRow(row, 'ValidationName'), active: flag(row, 'Active') };
      const rule = { ...metadata, errorMessage: row.ErrorMessage, description: row.Description };
      return place({ ...item, setupPath: setupPaths.validationRule(object, id) }, rule, missing);
    });
    return Promise.all(read);
  },
};

function place(item: Omit<Item, 'kind'>, rule: Metadata, missing?: string): Automation {
  const facts = details(
    { label: 'Fails when', text: text(rule, 'errorConditionFormula'), code: true },
    { label: 'Fails when', text: missing && `Not known. ${missing}` },
    { label: 'Error message', text: text(rule, 'errorMessage') },
    { label: 'Description', text: text(rule, 'description') },
  );
  return {
    step: 'validation-rules',
    operations: SAVES,
    item: { ...item, kind: 'validation-rule', details: facts },
  };
}
