import type { Component } from '../files/metadata-files.ts';
import type { Api } from '../live/api.ts';
import { orWhenRefused } from '../live/failures.ts';
import { tableNames, tableOf } from '../live/soql.ts';
import { flag, type Metadata, text } from '../metadata.ts';
import type { Subject } from './automation-type.ts';

/** An object's workflow rules, and its field updates unless only inactive rules could use them. */
export function readWorkflow(api: Api, subject: Subject) {
  const rules = readRules(api, subject);
  const isNeeded =
    !subject.activeOnly || rules.then((all) => all.some(({ metadata }) => flag(metadata, 'active')));
  // Without them a rule still shows its updates, by their own names instead of their fields'.
  const listed = listFieldUpdates(api, subject).catch(orWhenRefused([]));
  const updates = Promise.all([listed, isNeeded]).then(([rows, needed]) =>
    readFieldUpdates(api, needed ? rows : []),
  );
  return Promise.all([rules, updates]);
}

const idOf = (row: Metadata) => text(row, 'Id') ?? '';

/** The object's rows of a list. `table` is the column that names a row's object. */
async function rowsOn(
  api: Api,
  { object, activeOnly }: Subject,
  soql: string,
  table: string,
): Promise<Metadata[]> {
  if (!activeOnly) return api.toolingQuery(`${soql} WHERE ${table} IN ${tableOf(object)}`);
  return (await api.toolingQuery(soql)).filter((row) => tableNames(object).includes(text(row, table) ?? ''));
}

export function listRules(api: Api, subject: Subject): Promise<Metadata[]> {
  const soql = 'SELECT Id, Name, NamespacePrefix, ManageableState, TableEnumOrId FROM WorkflowRule';
  return rowsOn(api, subject, soql, 'TableEnumOrId');
}

async function readRules(api: Api, subject: Subject) {
  const rows = await listRules(api, subject);
  return Promise.all(
    rows.map(async (row) => ({ row, ...(await api.definition('WorkflowRule', idOf(row))) })),
  );
}

export function listFieldUpdates(api: Api, subject: Subject): Promise<Metadata[]> {
  const soql = 'SELECT Id, LastModifiedDate, SourceTableEnumOrId FROM WorkflowFieldUpdate';
  return rowsOn(api, subject, soql, 'SourceTableEnumOrId');
}

async function readFieldUpdates(api: Api, rows: Metadata[]): Promise<Component[]> {
  const read = rows.map((row) =>
    api.definition('WorkflowFieldUpdate', idOf(row), text(row, 'LastModifiedDate')),
  );
  return (await Promise.all(read)).flatMap(({ fullName, metadata }) =>
    metadata ? [{ name: fullName?.split('.').at(-1) ?? '', metadata }] : [],
  );
}
