import type { ApexClass } from '../program/classes.ts';
import { isPlatformName, isSchemaClass, unqualified } from '../program/platform-names.ts';
import { type TypeRef, typeNamed } from '../syntax/ast.ts';
import { joinAll, mapOptions } from './join.ts';
import { amended, optionsOf, type Single, type Unknown, unknownOf, type Value } from './value.ts';

const CONSTANT_TYPES = {
  string: typeNamed('String'),
  number: typeNamed('Integer'),
  boolean: typeNamed('Boolean'),
};

export const typeKey = (type: TypeRef | undefined) => (type ? unqualified(type.key) : '');

export const isCollectionType = (type: TypeRef | undefined) => ['list', 'set', 'map'].includes(typeKey(type));

/** Of a map, the type of its values. */
export const elementType = (type: TypeRef | undefined) => type?.args.at(-1);

export const isConfigType = (name: string | undefined) => name?.toLowerCase().endsWith('__mdt') ?? false;

const isVague = (type: TypeRef | undefined): boolean =>
  !type ||
  type.key === 'object' ||
  typeKey(type) === 'sobject' ||
  (type.args.length > 0 && isVague(elementType(type)));

export function typeOf(value: Single): TypeRef | undefined {
  switch (value.kind) {
    case 'unknown':
    case 'collection':
      return value.type;
    case 'instance':
      return typeNamed(value.typeName);
    case 'enum':
      return typeNamed(value.type);
    case 'type':
      return typeNamed('Type');
    case 'object':
      return undefined;
    case 'constant':
      return value.value === null
        ? undefined
        : CONSTANT_TYPES[typeof value.value as keyof typeof CONSTANT_TYPES];
  }
}

/** The object that a record type, or a collection of records, names. */
export function objectOfType(type: TypeRef | undefined): string | undefined {
  if (!type || type.args.length > 0) return type && objectOfType(elementType(type));
  const name = unqualified(type.text);
  const isObject = type.key.startsWith('schema.')
    ? !isSchemaClass(name.toLowerCase())
    : !isPlatformName(name.toLowerCase());
  return isObject && !name.includes('.') ? name : undefined;
}

/** The type of an object's records, which neither a class nor a platform type of the same name can shadow. */
export const recordType = (object: string) => typeNamed(`Schema.${object}`);

export const recordsType = (object: string) => typeNamed('List', recordType(object));

/** The objects whose records or ids a value may hold. */
export function objectsOf(value: Value | undefined, depth = 3): string[] {
  const names = optionsOf(value ?? unknownOf()).flatMap((option): string[] => {
    if (option.kind === 'object') return [option.name];
    if (option.kind === 'unknown' && option.idOf) return [option.idOf];
    if (option.kind === 'instance' && option.class) return [];
    const declared = option.kind === 'enum' ? undefined : objectOfType(typeOf(option));
    if (declared || option.kind !== 'collection' || depth === 0) return declared ? [declared] : [];
    return option.content.value.entries.flatMap((entry) =>
      objectsOf(option.isKeys ? entry.key : entry.value, depth - 1),
    );
  });
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
}

/** The custom metadata type that an unknown value stems from. */
export function configTypeOf(value: Value): string | undefined {
  const unknown = optionsOf(value).find((option) => option.kind === 'unknown');
  const object = objectOfType(unknown?.type);
  return isConfigType(object) ? object : unknown?.configType;
}

/** Data computed from other values, which remembers where they came from. */
export function derived(from: readonly Value[], type?: TypeRef, scope?: ApexClass): Unknown {
  const result = unknownOf(type, scope);
  for (const value of from) {
    for (const option of optionsOf(value)) {
      if (option.kind !== 'unknown') continue;
      result.configType ??= configTypeOf(option);
      if (option.traits) result.traits = (result.traits ?? 0) | option.traits;
      if (option.field) result.field ??= option.field;
      if (option.watched) result.watched ??= option.watched;
    }
  }
  return result;
}

/** The same value, where it is data also marked with these traits. */
export const withTraits = (value: Value, traits: number): Value =>
  mapOptions(value, (option) =>
    option.kind === 'unknown' && traits ? amended(option, { traits: (option.traits ?? 0) | traits }) : option,
  );

const sameType = (known: Unknown, type: TypeRef, scope?: ApexClass) =>
  known.type === type ||
  (known.type?.key.startsWith('schema.') && typeKey(known.type) === typeKey(type)) ||
  (known.type?.key === type.key &&
    type.args.length === 0 &&
    (known.scope === scope || isPlatformName(type.key)));

/** A value as seen through a declaration or a cast, which may say more of its type than was known. */
export function declaredAs(value: Value, type: TypeRef | undefined, scope?: ApexClass): Value {
  if (!type || value.kind === 'constant' || value.kind === 'instance') return value;
  return mapOptions(value, (option) => {
    if (
      option.kind === 'collection' &&
      isVague(option.type) &&
      !isVague(type) &&
      typeKey(type) === typeKey(option.type)
    ) {
      option.type = type;
      option.scope = scope;
    }
    // A query may be assigned to a single record.
    if (option.kind === 'collection' && isConfigType(type.key)) {
      const { entries } = option.content.value;
      return entries.length > 0 ? joinAll(entries.map((entry) => entry.value)) : unknownOf(type);
    }
    if (option.kind !== 'unknown' || sameType(option, type, scope) || (option.type && isVague(type)))
      return option;
    if (option.query) option.query.object ??= objectOfType(type);
    // Its own class says more than any type that it is declared with.
    if (option.leftover && option.scope?.key === option.type?.key && option.scope?.isExtensible === false)
      return option;
    // A locator gives the rows of its query to a batch.
    if (type.key.endsWith('querylocator') && isCollectionType(option.type)) return option;
    return amended(option, { type, scope });
  });
}
