/**
 * A component as the Metadata API describes it. A source file and the Tooling API's `Metadata` field have the same
 * shape, except that XML has only strings and cannot tell a list of one from a single value. These readers accept
 * both, and whatever else an org may send.
 */
export type Metadata = Readonly<Record<string, unknown>>;

export function isMetadata(value: unknown): value is Metadata {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function children(node: Metadata | undefined, key: string): Metadata[] {
  return [node?.[key]].flat().filter(isMetadata);
}

export function child(node: Metadata | undefined, key: string): Metadata | undefined {
  return children(node, key)[0];
}

export function texts(node: Metadata | undefined, key: string): string[] {
  return [node?.[key]]
    .flat()
    .flatMap((value) => (value == null || typeof value === 'object' ? [] : [String(value).trim()]))
    .filter(Boolean);
}

export function text(node: Metadata | undefined, key: string): string | undefined {
  return texts(node, key)[0];
}

export function flag(node: Metadata | undefined, key: string): boolean {
  return /^(true|1)$/i.test(text(node, key) ?? '');
}

export function numeric(node: Metadata | undefined, key: string): number | undefined {
  const value = Number(text(node, key));
  return Number.isFinite(value) ? value : undefined;
}
