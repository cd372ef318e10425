import type { OrgObject } from '../objects.ts';

/** A URI may have 16,384 bytes with its headers; about 12,300 are safe in practice. The rest of the query needs some. */
const MAX_LIST_LENGTH = 11_000;

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal. Every value goes through here, so that a name from the org stays a name. */
export function quote(value: string): string {
  return `'${value.replace(/['"\\\n\r\t]/g, (character) => ESCAPES[character] ?? `\\${character}`)}'`;
}

function list(values: readonly string[]): string {
  return `(${values.map(quote).join(',')})`;
}

/** The values as lists for `IN`, each short enough for one request. The same values give the same lists. */
export function lists(values: readonly string[]): string[] {
  const chunks: string[][] = [];
  let length = Infinity;
  for (const value of [...new Set(values)].sort()) {
    // A browser escapes the two quotes, and the comma is escaped already.
    const size = encodeURIComponent(value).length + 9;
    if (length + size > MAX_LIST_LENGTH) {
      chunks.push([]);
      length = 0;
    }
    chunks.at(-1)?.push(value);
    length += size;
  }
  return chunks.map(list);
}

/** The values that a `TableEnumOrId` column may hold for the object: some orgs give its name, others its id. */
export function tableNames({ name, id }: OrgObject): string[] {
  return id && id !== name ? [name, id, longId(id)] : [name];
}

export function tableOf(object: OrgObject): string {
  return list(tableNames(object));
}

/** The 18-character form of an id, whose last three record the letter case of the first fifteen. */
export function longId(id: string): string {
  const checks = [0, 5, 10].map((start) => {
    const bits = [...id.slice(start, start + 5)].map(
      (letter, index) => Number(/[A-Z]/.test(letter)) << index,
    );
    return 'ABCDEFGHIJKLMNOPQRSTUVWXYZ012345'[bits.reduce((sum, bit) => sum + bit, 0)];
  });
  return id.slice(0, 15) + checks.join('');
}
