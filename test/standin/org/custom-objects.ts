import { PARTS } from '../../../src/org/files/part-types.ts';
import { children } from '../../../src/org/metadata.ts';
import { lower, splitNamespace } from '../../../src/org/names.ts';
import { childRelationshipOf } from '../../../src/project/folder-catalogue.ts';
import { typeOfRecord } from '../../../src/project/folder-config.ts';
import { durableIdOf, idOf } from './ids.ts';
import { IGNORE_BROKEN } from './source.ts';
import { childRelationshipsOf, standardLookupsOf } from './standard-lookups.ts';

const DEFINITIONS = ['EntityDefinition', 'FieldDefinition', 'EntityParticle'];

const relationshipOf = (field) => field.replace(/__c$/i, '__r');

/**
 * An object's description and its table, or undefined if the org lacks it. Custom metadata has the folder's records,
 * and any object the records in `added`. A type that only its records tell of has the fields that they set.
 */
export function customObject(source, wanted, switches, added = []) {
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
      fields: fields
        .filter((field) => !switches.undescribed.includes(`${name}.${field.name}`))
        .map(describeField),
      childRelationships: [...childRelationshipsOf(name), ...customChildrenOf(source, name)],
    },
    table: {
      name: name ?? wanted,
      columns: fields.map((field) => field.name).join(' '),
      relationships: Object.fromEntries(
        lookups.map((field) => [field.relationshipName, field.referenceTo[0]]),
      ),
      rows: records.map((record, index) => ({
        ...rowOf(record, fields, switches),
        Id: idOf('m00', `${wanted} ${index}`),
      })),
    },
  };
}

function customChildrenOf({ folder, lookups }, parent) {
  return lookups
    .filter(({ metadata }) => parent && folder.sameObject(metadata.referenceTo, parent))
    .map((field) => ({
      childSObject: field.object,
      field: field.name,
      relationshipName: childRelationshipOf(field),
      cascadeDelete: field.metadata.type === 'MasterDetail',
    }));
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
  const all = [...standardLookupsOf(object), ...declared, ...implied, ...inferred];
  return all.filter(
    (field, index) => all.findIndex(({ name }) => lower(name) === lower(field.name)) === index,
  );
}

function declaredField({
  name,
  metadata: { type, length, referenceTo, defaultValue, formula, summaryForeignKey },
}) {
  const [, number, quoted = null] = /^(?:(-?[\d.]+)|["']([^"']*)["'])$/.exec(defaultValue) ?? [];
  const literal = number ? Number(number) : quoted;
  return {
    name,
    unset: type === 'Checkbox' ? defaultValue === 'true' : literal,
    calculated: Boolean(formula || summaryForeignKey),
    calculatedFormula: formula,
    ...(referenceTo && { referenceTo: [referenceTo], relationshipName: relationshipOf(name) }),
    ...(/TextArea$/.test(type) && { area: { type: 'textarea', length: Number(length ?? 255) } }),
    ...(type === 'MasterDetail' && { relationshipOrder: 0 }),
  };
}

function describeField({
  name,
  referenceTo = [],
  relationshipName = null,
  relationshipOrder = null,
  ...field
}) {
  // A metadata type's lookup to an object or a field can be queried through, but is not described as a lookup.
  const toDefinition = DEFINITIONS.includes(referenceTo[0]);
  return {
    name,
    ...field.area,
    custom: name.endsWith('__c'),
    calculated: field.calculated ?? false,
    calculatedFormula: field.calculatedFormula ?? null,
    extraTypeInfo: toDefinition ? 'externallookup' : null,
    referenceTo: toDefinition ? [] : referenceTo,
    relationshipName: toDefinition ? null : relationshipName,
    relationshipOrder,
    cascadeDelete: relationshipOrder !== null,
  };
}

/** A source file names a lookup's target; the API gives its id, and the name only through the relationship. */
function rowOf(record, fields, switches) {
  const valueIn = ({ name, unset }) => {
    const key = Object.keys(record).find((one) => lower(one) === lower(name));
    return key ? record[key] : unset;
  };
  const columns = fields.flatMap((field) => {
    const { name, referenceTo, relationshipName } = field;
    const value = valueIn(field);
    if (!relationshipName || !value) return [[name, value]];
    const isNull = switches.nullEntityDefinitions && referenceTo[0] === 'EntityDefinition';
    return [
      [name, idOfTarget(referenceTo[0], value)],
      [relationshipName, isNull ? null : { DeveloperName: value, QualifiedApiName: value }],
    ];
  });
  return Object.fromEntries(columns);
}

function idOfTarget(type, name) {
  if (type === 'EntityDefinition') return durableIdOf(name);
  return DEFINITIONS.includes(type) ? `Account.${idOf('00N', name).slice(0, 15)}` : idOf('m01', name);
}
