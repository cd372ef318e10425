import type { ConfigRow } from '../../../org/apex-library.ts';
import { localName } from '../../program/platform-names.ts';
import { type Name, type TypeRef, typeNamed } from '../../syntax/ast.ts';
import { joinAll } from '../../values/join.ts';
import { configTypeOf, isConfigType } from '../../values/types.ts';
import {
  type Content,
  constant,
  type Instance,
  NULL,
  type Single,
  stringOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { foreignInstance } from '../construct.ts';
import type { Call, Run } from '../run.ts';
import { newCollection } from './collections.ts';

/**
 * Custom metadata is data like any other until a value read from it is used as a class name. Only then is its
 * type asked for, and the next run sees its rows.
 */
export function askForRowsBehind(run: Run, value: Value): void {
  const type = configTypeOf(value);
  if (type) run.program.sources.rows(type);
}

/** The rows of a type as records, if they have been asked for and there are any. */
export function knownRecords(run: Run, type: string): Instance[] | undefined {
  const answer = run.program.sources.knownRows(type);
  if (answer?.state !== 'read' || answer.rows.length === 0) return undefined;
  return answer.rows.map((row) => ({ ...foreignInstance(run, type), row }));
}

const NAMES = new Set(['id', 'developername', 'qualifiedapiname', 'durableid']);

export function rowField(run: Run, { row = {}, typeName }: Instance, name: Name): Value {
  const key = localName(name.key);
  const stored = row[NAMES.has(key) ? 'developername' : key];
  if (stored !== undefined) return constant(stored);
  if (key.endsWith('__r')) return related(run, row, name.text.slice(0, -3));
  const isOmitted = typeName !== '' && key.endsWith('__c') && !/active|enabled/.test(key);
  return isOmitted || key === 'namespaceprefix' ? NULL : UNKNOWN;
}

function related(run: Run, row: ConfigRow, field: string): Value {
  const target = row[`${localName(`${field}__c`)}`];
  if (target === undefined) return { ...UNKNOWN, childrenOf: row };
  if (target === null) return NULL;
  // A row does not say which type its lookup points to; most are named after it.
  const type = `${field}__mdt`;
  const parents =
    /^s?object|entity/i.test(field) && !/setting|config/i.test(field) ? [] : run.program.sources.rows(type);
  const parent = parents?.find(({ developername }) => developername === target);
  return { ...foreignInstance(run, parent ? type : ''), row: parent ?? { developername: target } };
}

/** The rows of a child relationship, whose type only the loop over it declares. */
export function childRows(run: Run, source: Single, element: TypeRef): Content | undefined {
  if (source.kind !== 'unknown' || !source.childrenOf || !isConfigType(element.key)) return undefined;
  const parent = source.childrenOf.developername;
  const children = knownRecords(run, element.text)?.filter(({ row = {} }) =>
    Object.entries(row).some(([field, value]) => field.endsWith('__c') && value === parent),
  );
  const rank = ({ row = {} }: Instance) =>
    Number(Object.entries(row).find(([field]) => /order|sequence/.test(field))?.[1] ?? 0);
  return (
    children && {
      entries: children.sort((a, b) => rank(a) - rank(b)).map((value) => ({ value, sure: true })),
      many: false,
    }
  );
}

/** `Type__mdt.getAll()` and `Type__mdt.getInstance(name)`. */
export function callConfigType(run: Run, { receiver, typeName, name, args }: Call): Value | undefined {
  if (receiver || !isConfigType(typeName) || (name.key !== 'getall' && name.key !== 'getinstance'))
    return undefined;
  const [record, records] = [typeNamed(typeName), knownRecords(run, typeName)];
  const nameOfRow = ({ row }: Instance) => String(row?.developername);
  if (name.key === 'getinstance') {
    const wanted = stringOf(args[0])?.toLowerCase();
    if (!records) return unknownOf(record);
    return wanted
      ? (records.find((each) => nameOfRow(each).toLowerCase() === wanted) ?? NULL)
      : joinAll([...records, NULL]);
  }
  const type = typeNamed('Map', typeNamed('String'), record);
  const entries = records?.map((value) => ({ key: constant(nameOfRow(value)), value, sure: true }));
  return entries ? newCollection(run, type, undefined, { entries, many: false }) : unknownOf(type);
}
