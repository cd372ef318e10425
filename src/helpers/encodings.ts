/** A legacy file's accents almost never form valid UTF-8, so these are a few stray bytes in a UTF-8 file. */
export function isMostlyUtf8(decoded: string): boolean {
  const accents = decoded.match(/\P{ASCII}/gu) ?? [];
  return accents.filter((character) => character === '\uFFFD').length * 2 <= accents.length;
}

/** By the byte-order mark, or by the zero beside the first character, which is ASCII in all that we read. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  return first === 0 || (first === 0xfe && second === 0xff) ? 'utf-16be' : undefined;
}
