import { type Item, OPERATIONS } from '../../documents/item.ts';
import { folderRollUps } from '../files/folder-roll-ups.ts';
import type { Api } from '../live/api.ts';
import { rollUpParents } from '../live/live-parents.ts';
import { quote } from '../live/soql.ts';
import { children, flag, type Metadata, text } from '../metadata.ts';
import { sameName, splitNamespace } from '../names.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details } from './automation.ts';
import type { AutomationType, Subject } from './automation-type.ts';
import { criteria } from './conditions.ts';
import { identityInFolder } from './identity.ts';

/** Roll-up summary fields on the object's parents, which a save of the object recalculates. */
export const rollUps: AutomationType = {
  steps: ['roll-ups'],

  fromFolder(folder, { object, skipped }) {
    return folderRollUps(folder, skipped)
      .filter(({ metadata }) => folder.sameObject(childOf(metadata), object.name))
      .map((field) =>
        place({ ...identityInFolder(folder, field.name), object: field.object }, field.metadata),
      );
  },

  async fromApi(api, subject) {
    const parents = await rollUpParents(api, subject.object);
    return (await Promise.all(parents.map((parent) => rollUpsOn(api, parent, subject)))).flat();
  },
};

function childOf(field: Metadata): string | undefined {
  return text(field, 'summaryForeignKey')?.split('.')[0];
}

export function queryParentFields(api: Api, parent: string): Promise<Metadata[]> {
  return api.toolingQuery(
    `SELECT DurableId, QualifiedApiName, DataType, IsCalculated FROM FieldDefinition
     WHERE EntityDefinition.QualifiedApiName = ${quote(parent)}`,
  );
}

async function rollUpsOn(api: Api, parent: string, { object, skipped }: Subject): Promise<Automation[]> {
  const [rows, ownNamespace] = await Promise.all([queryParentFields(api, parent), api.namespace()]);
  const read = rows.filter(mayBeRollUp).map(async (row) => {
    const name = text(row, 'QualifiedApiName') ?? '';
    const [parentId, id = ''] = text(row, 'DurableId')?.split('.') ?? [];
    const { metadata, missing } = await api.definition('CustomField', id);
    if (missing) skipped(`${parent}.${name} may be a roll-up, but could not be read. ${missing}`);
    if (!metadata || !sameName(childOf(metadata), object.name)) return [];
    const managed = !sameName(splitNamespace(name).namespace ?? ownNamespace ?? '', ownNamespace ?? '');
    const setupPath = setupPaths.field({ name: parent, label: parent, id: parentId }, id);
    return place({ name, managed, object: parent, setupPath }, metadata);
  });
  return (await Promise.all(read)).flat();
}

/** `DataType` is text for people, in their language, so it can only spare a read, never decide. */
export function mayBeRollUp(row: Metadata): boolean {
  const type = text(row, 'DataType') ?? '';
  const custom = /\.00N/.test(text(row, 'DurableId') ?? '');
  return custom && (type.startsWith('Roll-Up') || (flag(row, 'IsCalculated') && !type.startsWith('Formula')));
}

function place(item: Omit<Item, 'kind' | 'active'> & { object: string }, field: Metadata): Automation {
  const summarised = text(field, 'summarizedField') ?? childOf(field);
  const summary = `${text(field, 'summaryOperation')?.toUpperCase()}(${summarised})`;
  const filter = criteria(children(field, 'summaryFilterItems'));
  const facts = details(
    { label: 'Summary', text: summary, code: true },
    { label: 'Filter', text: filter, code: true },
  );
  return {
    step: 'roll-ups',
    operations: OPERATIONS,
    definition: { kind: 'roll-up', parent: item.object, summary, isFiltered: filter !== undefined },
    item: { ...item, kind: 'roll-up', active: true, label: text(field, 'label'), details: facts },
  };
}
