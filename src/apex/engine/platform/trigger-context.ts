import type { TriggerEvent } from '../../../documents/trigger-events.ts';
import { operationName } from '../../program/hook-names.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { Trait } from '../../values/traits.ts';
import { recordsType, recordType } from '../../values/types.ts';
import { amended, constant, lackingNull, UNKNOWN, unknownWith, type Value } from '../../values/value.ts';
import { triggerOrigins } from '../evidence/provenance.ts';
import { unknownField } from '../evidence/records.ts';
import type { Run } from '../run.ts';
import { newCollection } from './collections.ts';
import { enumConstants } from './enums.ts';

const AVAILABLE: Record<string, (event: TriggerEvent) => boolean> = {
  new: (event) => !event.endsWith('Delete'),
  newmap: (event) => !event.endsWith('Delete') && event !== 'beforeInsert',
  old: (event) => /(Update|Delete)$/.test(event),
  oldmap: (event) => /(Update|Delete)$/.test(event),
};

function records(run: Run, key: string): Value {
  const record = key.startsWith('old') ? 'old' : 'new';
  const traits = Trait.trigger | (record === 'old' && run.event.endsWith('Update') ? Trait.old : 0);
  const value = unknownWith({
    type: recordType(run.object),
    record,
    traits,
    notNull: true,
    origins: triggerOrigins(run, record),
  });
  const isMap = key.endsWith('map');
  const id = isMap
    ? amended(unknownField(run, value, 'id', 'Id'), { traits: Trait.trigger | Trait.field | Trait.unique })
    : undefined;
  const type = isMap ? typeNamed('Map', typeNamed('Id'), recordType(run.object)) : recordsType(run.object);
  const collection = newCollection(run, type, undefined, {
    entries: [{ key: id, value, sure: true }],
    many: true,
    loose: true,
  });
  if (!isMap) collection.isContext = true;
  return collection;
}

/** `Trigger.<key>` for the event being traced. */
export function triggerVariable(run: Run, key: string): Value {
  run.counts.eventReads++;
  // The save that runs a flow may itself come from a trigger.
  if (key === 'isexecuting' && !run.isAction) return constant(!run.async);
  if (run.async) return UNKNOWN;
  const operation = operationName(run.event);
  if (key.startsWith('is')) return constant(operation.toLowerCase().split('_').includes(key.slice(2)));
  if (key === 'operationtype')
    return enumConstants('triggeroperation')?.find(({ name }) => name === operation) ?? UNKNOWN;
  if (key === 'size') return unknownWith({ type: typeNamed('Integer'), traits: Trait.count });
  if (!Object.hasOwn(AVAILABLE, key)) return UNKNOWN;
  return AVAILABLE[key]?.(run.event)
    ? records(run, key)
    : lackingNull(`Trigger.${key.replace('map', 'Map')}`);
}

/** The records that a framework hands to a handler: the old ones on delete, and otherwise the new. */
export const triggerRecords = (run: Run) =>
  triggerVariable(run, run.event.endsWith('Delete') ? 'old' : 'new');
