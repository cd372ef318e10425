const SAVE_AS_UTF8 = 'Save it as UTF-8 and try again.';

/** Decodes JSON in UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding would be a guess. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    if (!/^\s*\{/.test(lenient)) throw new Error('The file is not text, so it is not an export of drafts.');
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new Error(`Line ${line} of the file is not valid ${encoding.toUpperCase()}. ${SAVE_AS_UTF8}`);
  }
}

/** JSON begins with an ASCII character, so the zero bytes beside it give the encoding away. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Error(`The file is in UTF-32, or is not text. ${SAVE_AS_UTF8}`);
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
