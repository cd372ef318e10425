import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFolder } from '../../test/fixtures/source-folder.ts';
import { readText } from './read-text.ts';

const TEXT = 'Café “5 €”\nnext\n';
const read = (content) => readText(join(writeFolder({ file: content }), 'file'));

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16, big-endian, without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('Caf\xe9 \x935 \x80\x94\nnext\n', 'latin1')],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['CRLF converted twice', TEXT.replaceAll('\n', '\r\r\n')],
])('%s gives the same text', (_, content) => {
  expect(read(content)).toBe(TEXT);
});

test('a declared legacy encoding is used, unless the file has been saved as UTF-8 since', () => {
  const declaration = '<?xml version="1.0" encoding="Shift_JIS"?>';
  expect(read(Buffer.from(`${declaration}\x93\xfa\x96\x7b`, 'latin1'))).toBe(`${declaration}日本`);
  expect(read(`${declaration}日本`)).toBe(`${declaration}日本`);
});

test('a stray byte in a UTF-8 file costs only itself', () => {
  expect(read(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]))).toBe(`${TEXT}\uFFFD`);
});

test('a huge file is refused unread', () => {
  const path = join(writeFolder({ file: '' }), 'file');
  truncateSync(path, 2 ** 25);
  expect(() => readText(path)).toThrow('larger than 20 MB');
});
