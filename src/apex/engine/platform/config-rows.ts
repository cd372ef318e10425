import type { ConfigRow } from '../../../org/apex-library.ts';
import { localName } from '../../program/platform-names.ts';
import { type Name, typeNamed } from '../../syntax/ast.ts';
import { joinAll } from '../../values/join.ts';
import { configTypeOf, isConfigType } from '../../values/types.ts';
import {
  constant,
  type Instance,
  NULL,
  stringOf,
  UNKNOWN,
  unknownOf,
  unknownWith,
  type Value,
} from '../../values/value.ts';
import { foreignInstance } from '../construct.ts';
import type { Call, Run } from '../run.ts';
import { exactly, newCollection } from './collections.ts';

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
  return answer.rows.map((row) => Object.assign(foreignInstance(run, type), { row }));
}

const NAMES = new Set(['id', 'developername', 'qualifiedapiname', 'durableid']);

export function rowField(run: Run, record: Instance, name: Name): Value {
  const key = localName(name.key);
  const row = record.opaque && key.endsWith('__c') ? lookUpParent(run, record) : record.row;
  const stored = row?.[NAMES.has(key) ? 'developername' : key];
  if (stored !== undefined) return constant(stored);
  if (row && key.endsWith('__r')) return related(run, record, row, name.text.slice(0, -3));
  // A field that a file omits is empty. Only a checkbox may be ticked by a default that the folder does not hold.
  if (row && key.endsWith('__c')) return mayBeCheckbox(run, record, key) ? UNKNOWN : NULL;
  return key === 'namespaceprefix' ? NULL : UNKNOWN;
}

function mayBeCheckbox(run: Run, { typeName }: Instance, key: string): boolean {
  const answer = run.program.sources.knownRows(typeName);
  const values = answer?.state === 'read' ? answer.rows.map((row) => row[key]) : [];
  return values.every((value) => value === undefined || typeof value === 'boolean');
}

/** A lookup's target, of which only the name is known so far. */
function related(run: Run, record: Instance, row: ConfigRow, field: string): Value {
  const target = row[localName(`${field}__c`)];
  if (target === undefined)
    return unknownWith({ children: { parent: record, relationship: `${field}__r`.toLowerCase() } });
  if (target === null) return NULL;
  return Object.assign(foreignInstance(run, `${field}__mdt`), {
    opaque: true,
    row: { developername: target },
  });
}

/** A row does not say which type its lookup points to: the one that it is named after, or one that the code names. */
function lookUpParent(run: Run, { typeName, row }: Instance): ConfigRow | undefined {
  const named = run.stack.at(-1)?.owner.origin.tokens.filter(({ key }) => key.endsWith('__mdt')) ?? [];
  const types = new Set([typeName, ...named.map(({ text }) => text)]);
  const rows = [...types].flatMap((type) => run.program.sources.rows(type) ?? []);
  return rows.find(({ developername }) => developername === row?.developername);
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
  return entries ? newCollection(run, type, undefined, exactly(entries)) : unknownOf(type);
}
