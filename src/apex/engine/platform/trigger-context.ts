import type { TriggerEvent } from '../../../org/trigger-events.ts';
import { operationName } from '../../program/hook-names.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { constant, NULL, UNKNOWN, unknownOf, type Value } from '../../values/value.ts';
import type { Run } from '../run.ts';
import { newCollection } from './collections.ts';
import { enumConstants } from './enums.ts';

const AVAILABLE: Record<string, (event: TriggerEvent) => boolean> = {
  new: (event) => !event.endsWith('Delete'),
  newmap: (event) => !event.endsWith('Delete') && event !== 'beforeInsert',
  old: (event) => /(Update|Delete)$/.test(event),
  oldmap: (event) => /(Update|Delete)$/.test(event),
};

function records(run: Run, keyed: boolean): Value {
  const [id, record] = [typeNamed('Id'), typeNamed(run.object)];
  const entry = {
    key: keyed ? { ...unknownOf(id), idOf: run.object } : undefined,
    value: unknownOf(record),
    sure: true,
  };
  const type = keyed ? typeNamed('Map', id, record) : typeNamed('List', record);
  return newCollection(run, type, undefined, { entries: [entry], many: true });
}

/** `Trigger.<key>` for the event being traced. */
export function triggerVariable(run: Run, key: string): Value {
  if (key === 'isexecuting') return constant(!run.async);
  if (run.async) return UNKNOWN;
  const operation = operationName(run.event);
  if (key.startsWith('is')) return constant(operation.toLowerCase().split('_').includes(key.slice(2)));
  if (key === 'operationtype')
    return enumConstants('triggeroperation')?.find(({ name }) => name === operation) ?? UNKNOWN;
  if (!Object.hasOwn(AVAILABLE, key)) return UNKNOWN;
  return AVAILABLE[key]?.(run.event) ? records(run, key.endsWith('map')) : NULL;
}

/** The records that a framework hands to a handler: the old ones on delete, and otherwise the new. */
export const triggerRecords = (run: Run) =>
  triggerVariable(run, run.event.endsWith('Delete') ? 'old' : 'new');
