import type { ConfigRow, ConfigRows } from './apex-library.ts';
import { compareNames, lower, withoutNamespace } from './names.ts';

export type ConfigField = [name: string, value: unknown];

/** Rows in the one form and order that tracing sees, whichever kind of org they come from. */
export function configRowsOf(records: ConfigField[][], namespace: string | undefined): ConfigRows {
  const rows = records.map(
    (fields): ConfigRow =>
      Object.fromEntries(
        fields.map(([name, value]) => [lower(withoutNamespace(name, namespace)), scalar(value)]),
      ),
  );
  const nameOf = (row: ConfigRow) => String(row.developername ?? row.name);
  return { state: 'read', rows: rows.sort((a, b) => compareNames(nameOf(a), nameOf(b))) };
}

function scalar(value: unknown): ConfigRow[string] {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : null;
}
