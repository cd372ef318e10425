import type { ConfigRows } from '../apex-library.ts';
import { type ConfigField, configRowsOf } from '../config-rows.ts';
import { child, children, type Metadata, text } from '../metadata.ts';
import { splitNamespace, withNamespace } from '../names.ts';
import { OrgError } from '../org-error.ts';
import type { Api } from './api.ts';

const NAMING_FIELDS = ['DeveloperName', 'MasterLabel', 'Label', 'Name'];

interface Column {
  name: string;
  /** For a lookup: the relationship, and the field that names its target. */
  through?: [relationship: string, field: string];
}

/** Frameworks gain and lose fields over the years, so the type is described before it is queried. */
export async function liveConfigRows(api: Api, type: string): Promise<ConfigRows> {
  try {
    const description = await describe(api, type);
    const name = text(description, 'name');
    if (!name) return { state: 'absent' };
    const columns = children(description, 'fields').flatMap(columnOf);
    const selected = columns.map((column) => column.through?.join('.') ?? column.name);
    const records = await api.query(`SELECT ${['Id', ...selected].join(', ')} FROM ${name}`);
    const rows = records.map((record) => columns.map((column) => fieldOf(record, column)));
    return configRowsOf(rows, splitNamespace(name).namespace);
  } catch (error) {
    if (error instanceof OrgError) return { state: 'unreadable', reason: error.message };
    throw error;
  }
}

/** Apex may leave out its own org's namespace, but the API may not. */
async function describe(api: Api, type: string): Promise<Metadata | undefined> {
  const namespace = splitNamespace(type).namespace ? undefined : await api.namespace();
  const spellings = [...new Set([withNamespace(type, namespace), type])];
  return (await Promise.all(spellings.map((spelling) => api.describe(spelling)))).find(Boolean);
}

function columnOf(field: Metadata): Column[] {
  const name = text(field, 'name') ?? '';
  if (!/^\w+__c$/.test(name) && !NAMING_FIELDS.includes(name)) return [];
  const [target, relationship] = [text(field, 'referenceTo'), text(field, 'relationshipName')];
  if (!target || !relationship) return [{ name }];
  if (target.endsWith('__mdt')) return [{ name, through: [relationship, 'DeveloperName'] }];
  const isDefinition = ['EntityDefinition', 'FieldDefinition', 'EntityParticle'].includes(target);
  return isDefinition ? [{ name, through: [relationship, 'QualifiedApiName'] }] : [];
}

function fieldOf(record: Metadata, { name, through }: Column): ConfigField {
  return [name, through ? child(record, through[0])?.[through[1]] : record[name]];
}
