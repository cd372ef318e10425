import { readFileSync, statSync } from 'node:fs';

/** Apex is limited to a million characters; the largest objects and flows are a few megabytes. */
const MAX_MEGABYTES = 20;

/** A file's text with `\n` line ends, however it was saved. */
export function readText(path: string): string {
  if (statSync(path).size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  return decode(readFileSync(path))
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

function decode(bytes: Buffer): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    // Tried before the declared encoding, which editors leave as it is when they save as UTF-8.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
    return new TextDecoder(legacyEncodingOf(bytes)).decode(bytes, { stream: true });
  }
}

/** By the byte-order mark, or by the zero beside the first character, which is ASCII in Apex, XML and JSON. */
function utf16Of([first, second]: Buffer): string | undefined {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  return first === 0 || (first === 0xfe && second === 0xff) ? 'utf-16be' : undefined;
}

function legacyEncodingOf(bytes: Buffer): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : 'windows-1252';
}
