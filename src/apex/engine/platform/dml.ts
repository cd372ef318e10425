import type { SourceRef } from '../../../documents/tree.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { objectsOf } from '../../values/types.ts';
import { isNull, type Unknown, unknownWith, type Value, type Watched } from '../../values/value.ts';
import { noteSaved } from '../evidence/field-writes.ts';
import { hasTriggerId, noteUse } from '../evidence/records.ts';
import { enclose, ONCE, type Run } from '../run.ts';
import { handOver } from '../state/leftovers.ts';
import type { Effect } from '../steps.ts';
import { recordsIn, savedObjectsOf } from './saved-objects.ts';

const ID = typeNamed('Id');
const STORES_FIELDS = /^(insert|update|upsert|merge|publish)$/;

/** Records DML, once for each object that it may write. Says whether there is any record to write. */
export function recordDml(
  run: Run,
  operation: string,
  records: Value,
  at: SourceRef,
  more?: Partial<Effect>,
): boolean {
  const index = run.steps.length;
  const objects = objectsOf(records);
  // Code that reads a custom setting and then inserts it is creating a default, which the next pass finds.
  const isDefault =
    /^(in|up)sert$/.test(operation) && objects.some((object) => run.settings.has(object.toLowerCase()));
  const facts = { ...more, ...(isDefault && { isHousekeeping: true as const }) };
  for (const saved of savedObjectsOf(records))
    run.steps.push({ kind: 'dml', text: operation, ...saved, at, ...facts });
  const isEmpty = recordsIn(records).every(isNull);
  if (isEmpty) enclose(run, index, { runs: 'idle' });
  else if (isDefault && operation === 'insert') enclose(run, index, ONCE);
  noteUse([records]);
  if (!isEmpty && STORES_FIELDS.test(operation) && !more?.onTriggerRecords)
    noteSaved(run, records, objects, more?.deferred === true, at);
  return !isEmpty;
}

/** Salesforce refuses DML on `Trigger.new` and `Trigger.old`, and before the save also on the records in them. */
function isRefused(run: Run, records: Value): boolean {
  if (run.async) return false;
  const own = recordsIn(records).map((record) => record.kind === 'unknown' && record.record === 'new');
  const isContext = records.kind === 'collection' && records.isContext === true;
  return isContext || (run.event.startsWith('before') && own.length > 0 && own.every(Boolean));
}

/** A statement or a method of `Database` that saves records. Gives its result. */
export function runDml(
  run: Run,
  operation: string,
  records: Value,
  at: SourceRef,
  isPartial = false,
): Unknown {
  const result: Watched | undefined = isPartial ? { of: 'result', isUsed: false } : undefined;
  const onTriggerRecords = (operation !== 'publish' && isRefused(run, records)) || undefined;
  const isAgain = recordsIn(records).some(hasTriggerId);
  if (recordDml(run, operation, records, at, { result, onTriggerRecords, isAgain })) handOver(run);
  for (const record of /^(in|up)sert$/.test(operation) ? recordsIn(records) : []) {
    const id = record.kind === 'instance' && record.fields.get('id');
    if (id) run.heap.widen(id, unknownWith({ type: ID, idOf: objectsOf(record)[0] }));
  }
  return unknownWith({ watched: result });
}
