import type { SourceRef } from '../../model.ts';
import { objectsOf } from '../../values/types.ts';
import { optionsOf, UNKNOWN, type Value } from '../../values/value.ts';
import { enclose, type Run } from '../run.ts';
import { contentOf } from './collections.ts';

/** Records DML, once for each object that it may write. */
export function recordDml(
  run: Run,
  operation: string,
  records: Value | undefined,
  at: SourceRef,
  deferred?: true,
): void {
  const index = run.steps.length;
  const objects = objectsOf(records);
  for (const object of objects.length > 0 ? objects : [undefined])
    run.steps.push({ kind: 'dml', text: operation, object, at, deferred });
  const isEmpty = optionsOf(records ?? UNKNOWN).every((option) => contentOf(option).entries.length === 0);
  if (isEmpty) enclose(run, index, 'idle');
  // Code that reads a custom setting and then inserts it is creating a default, which the next pass finds.
  if (operation === 'insert' && objects.some((object) => run.settings.has(object.toLowerCase())))
    enclose(run, index, 'once');
}
