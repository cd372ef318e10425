// Finds things in the org to try the readers on, mostly in the lists that were read first.

import { groupBy } from '../helpers/group-by.ts';
import { listFields } from '../org/live/live-fields.ts';
import { findObject } from '../org/live/live-objects.ts';
import { child, children, type Metadata, text } from '../org/metadata.ts';
import type { Probe } from './probe.ts';

/** A name to ask for where the org has no example. The org still judges the query. */
export const ABSENT = 'Orgside_Self_Check';

export const SAMPLED_CLASSES = 25;

/** Each list of the whole org, with the column that gives a row's object. */
const OWNER_COLUMNS = {
  'FlowDefinitionView by TriggerType': 'TriggerObjectOrEventId',
  ValidationRule: 'EntityDefinitionId',
  WorkflowRule: 'TableEnumOrId',
  WorkflowFieldUpdate: 'SourceTableEnumOrId',
} as const;

export type OwnedList = keyof typeof OWNER_COLUMNS;

/** One object that has rows in the list, and those rows. A custom one tells most, since orgs name it in two ways. */
export async function ownerOf({ recorder, sample }: Probe, list: OwnedList) {
  const byOwner = groupBy(recorder.rows(list), (row) => text(row, OWNER_COLUMNS[list]) ?? '');
  const owners = [...byOwner.keys()].filter(Boolean).sort();
  const owner = owners.find((one) => /^01I|__c$/.test(one)) ?? owners[0];
  if (!owner) return undefined;
  return { object: await findObject(sample(), owner), rows: byOwner.get(owner) ?? ([] as Metadata[]) };
}

/** The names of the objects that the user may see. */
export function visibleObjects({ recorder }: Probe): string[] {
  const descriptions = recorder.answers('List of objects').flatMap((list) => children(list, 'sobjects'));
  return descriptions.flatMap((one) => text(one, 'name') ?? []);
}

/** Where custom fields and roll-ups are likely: two standard parents, and the custom objects with the most Apex and rules. */
export function busiestObjects(probe: Probe): string[] {
  const { recorder } = probe;
  const owners = [...recorder.rows('ApexTrigger'), ...recorder.rows('ValidationRule')].map((row) =>
    text(child(row, 'EntityDefinition'), 'QualifiedApiName'),
  );
  const automations = groupBy(owners, (name) => name);
  const count = (name: string) => automations.get(name)?.length ?? 0;
  const visible = visibleObjects(probe);
  const custom = visible.filter((name) => name.endsWith('__c')).sort((a, b) => count(b) - count(a));
  return [...visible.filter((name) => name === 'Account' || name === 'Opportunity'), ...custom.slice(0, 3)];
}

/** Custom metadata types that are named like a trigger framework's. Others may hold secrets, and are left unread. */
export function frameworkTypes(probe: Probe): string[] {
  return visibleObjects(probe)
    .filter((name) => /(trigger|binding|rollup)\w*__mdt$/i.test(name))
    .slice(0, 3);
}

export async function classNames({ aside }: Probe, filter = ''): Promise<string[]> {
  const rows = await aside.api.toolingQuery(`SELECT Name FROM ApexClass ${filter} LIMIT ${SAMPLED_CLASSES}`);
  return rows.flatMap((row) => text(row, 'Name') ?? []);
}

export async function someCustomField(probe: Probe) {
  const api = probe.sample();
  const lists = busiestObjects(probe).map(async (object) =>
    (await listFields(api, object)).map((field) => ({ ...field, object })),
  );
  return (await Promise.all(lists)).flat().find(({ id }) => id?.startsWith('00N'));
}
