import { settingFault } from '../../shared/ckeditor-rules.ts';

export type Parsed<Value> = { value: Value } | { error: string };

const MAX_LENGTH = 100_000;
const MAX_DEPTH = 20;

export function parseConfig(text: string): Parsed<Record<string, unknown>> {
  if (text.length > MAX_LENGTH)
    return { error: `The settings are longer than ${MAX_LENGTH.toLocaleString('en')} characters.` };
  let value: unknown;
  try {
    // Text copied from a web page is often indented with no-break spaces.
    value = JSON.parse(text.replace(/^[^\S\n]+/gm, (indent) => ' '.repeat(indent.length)).trim() || '{}');
  } catch (error) {
    const hint = /[“”]/.test(text) ? ' JSON needs straight quotes, not curly ones.' : '';
    return { error: `This is not JSON: ${(error as SyntaxError).message}.${hint}` };
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return { error: 'The settings must be a JSON object, such as { "height": 400 }.' };
  }
  if (isDeeperThan(value, MAX_DEPTH))
    return { error: `The settings are nested more than ${MAX_DEPTH} levels deep.` };
  const faults = Object.entries(value).flatMap(([key, setting]) => settingFault(key, setting) ?? []);
  return faults.length > 0 ? { error: faults.join(' ') } : { value: value as Record<string, unknown> };
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

export function parseConfigUrl(text: string): Parsed<string> {
  const address = text.trim();
  if (address === '') return { value: '' };
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:')
    return { error: 'The address must be a whole one that starts with https://.' };
  if (url.username || url.password)
    return { error: 'The address must not hold a login, since pages can read it.' };
  return { value: url.href };
}
