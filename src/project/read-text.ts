import { isUtf8 } from 'node:buffer';
import { isMostlyUtf8, utf16Of } from '../helpers/encodings.ts';
import { DISK } from './file-tree.ts';

/** Apex is limited to a million characters; the largest objects and flows are a few megabytes. */
const MAX_MEGABYTES = 20;

/** A file's text with `\n` line ends, however it was saved. */
export function readText(path: string, tree = DISK, megabytes = MAX_MEGABYTES): string {
  if (tree.sizeOf(path) > megabytes * 2 ** 20) throw new Error(`it is larger than ${megabytes} MB`);
  return decode(tree.read(path))
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

function decode(bytes: Buffer): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  // Tried before the declared encoding, which editors leave as it is when they save as UTF-8.
  const utf8 = bytes.toString('utf8');
  if (isUtf8(bytes)) return utf8;
  const legacy = declaredEncodingOf(bytes) ?? (isMostlyUtf8(utf8) ? undefined : 'windows-1252');
  // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
  return legacy ? new TextDecoder(legacy).decode(bytes, { stream: true }) : utf8;
}

function declaredEncodingOf(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}
