import { children } from '../../../src/org/metadata.ts';
import { lower, splitNamespace } from '../../../src/org/names.ts';
import { typeOfRecord } from '../../../src/org/project/folder-config.ts';
import { PARTS } from '../../../src/org/project/part-types.ts';
import { durableIdOf, idOf } from './ids.ts';
import { IGNORE_BROKEN } from './source.ts';

const relationshipOf = (field) => field.replace(/__c$/i, '__r');

/**
 * An object's description and its table, or undefined if the org lacks it. Custom metadata has the folder's records,
 * and any object the records in `added`. A type that only its records tell of has the fields that they set.
 */
export function customObject(source, wanted, added = []) {
  const { folder } = source;
  const files = folder.files('md').filter((file) => lower(typeOfRecord(file.name)) === lower(wanted));
  const known = [...source.objects, ...folder.files('object')].map(({ name }) => name);
  const name = [...known, ...files.map((file) => typeOfRecord(file.name))].find(
    (one) => lower(one) === lower(wanted),
  );
  if (!name && added.length === 0) return undefined;

  const records = [...folder.components(files, IGNORE_BROKEN).map(recordOf), ...added];
  const fields = fieldsOf(source, name ?? wanted, records);
  const lookups = fields.filter((field) => field.relationshipName);
  return {
    description: {
      name: name ?? wanted,
      label: source.objectNamed(name ?? wanted).label,
      fields: fields.map(describeField),
    },
    table: {
      name: name ?? wanted,
      columns: fields.map((field) => field.name).join(' '),
      relationships: Object.fromEntries(
        lookups.map((field) => [field.relationshipName, field.referenceTo[0]]),
      ),
      rows: records.map((record, index) => ({
        ...rowOf(record, fields),
        Id: idOf('m00', `${wanted} ${index}`),
      })),
    },
  };
}

function recordOf({ name, metadata }) {
  const values = children(metadata, 'values').map(({ field, value }) => [field, value]);
  const DeveloperName = splitNamespace(name.slice(name.indexOf('.') + 1)).name;
  return { DeveloperName, MasterLabel: metadata.label, Label: metadata.label, ...Object.fromEntries(values) };
}

function fieldsOf(source, object, records) {
  const standard = /__mdt$/i.test(object) ? ['Id', 'DeveloperName', 'MasterLabel', 'Label'] : ['Id', 'Name'];
  const declared = source.folder.parts(PARTS.fields, object, IGNORE_BROKEN).map(declaredField);
  // A package's master-detail field is not in the folder, though a roll-up over it may be.
  const implied = source.rollUps
    .filter(({ child }) => source.folder.sameObject(child, object) && /__c$/i.test(object))
    .map(({ field, parent }) => ({ name: field, referenceTo: [parent], relationshipOrder: 0 }));
  const inferred = [...standard, ...records.flatMap(Object.keys)].map((name) => ({ name }));
  const all = [...declared, ...implied, ...inferred];
  return all.filter(
    (field, index) => all.findIndex(({ name }) => lower(name) === lower(field.name)) === index,
  );
}

function declaredField({ name, metadata: { type, referenceTo, defaultValue } }) {
  const [, number, quoted = null] = /^(?:(-?[\d.]+)|["']([^"']*)["'])$/.exec(defaultValue) ?? [];
  const literal = number ? Number(number) : quoted;
  return {
    name,
    unset: type === 'Checkbox' ? defaultValue === 'true' : literal,
    ...(referenceTo && { referenceTo: [referenceTo], relationshipName: relationshipOf(name) }),
    ...(type === 'MasterDetail' && { relationshipOrder: 0 }),
  };
}

function describeField({ name, referenceTo = [], relationshipName = null, relationshipOrder = null }) {
  return {
    name,
    referenceTo,
    relationshipName,
    relationshipOrder,
    cascadeDelete: relationshipOrder !== null,
  };
}

/** A source file names a lookup's target; the API gives its id, and the name only through the relationship. */
function rowOf(record, fields) {
  const columns = fields.flatMap(({ name, unset, referenceTo, relationshipName }) => {
    const key = Object.keys(record).find((one) => lower(one) === lower(name));
    const value = key ? record[key] : unset;
    if (!relationshipName || !value) return [[name, value]];
    const id = referenceTo[0] === 'EntityDefinition' ? durableIdOf(value) : idOf('m01', value);
    return [
      [name, id],
      [relationshipName, { DeveloperName: value, QualifiedApiName: value }],
    ];
  });
  return Object.fromEntries(columns);
}
