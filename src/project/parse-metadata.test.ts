import { expect, test } from 'vitest';
import { parseMetadata } from './parse-metadata.ts';

test('elements become fields and lists, and entities and CDATA become text', () => {
  const xml =
    '\n<?xml version="1.0"?><m:A><!-- x --><m:b> 1 &lt; &#233; </m:b><c><d>007</d></c><c><d><![CDATA[<&>]]></d></c></m:A>';
  expect(parseMetadata(xml)).toEqual({ b: '1 < é', c: [{ d: '007' }, { d: '<&>' }] });
});

test('a custom metadata value has its declared type', () => {
  const values = [
    'xsi:type="xsd:boolean">false',
    'xsi:type="xsd:double">2.0',
    'xsi:type="xsd:string">2.0',
    'xsi:nil="true">',
  ];
  const xml = `<A>${values.map((value) => `<value ${value}</value>`).join('')}</A>`;
  expect(parseMetadata(xml)).toEqual({ value: [false, 2, '2.0', null] });
});

test.each([
  ['<A>\n<b>\n</A>', 'broken at line 3'],
  ['<A>\n<<<<<<< HEAD\n</A>', 'broken at line 2'],
  ['', 'broken at line 1'],
  ['<!DOCTYPE A [<!ENTITY e SYSTEM "other.txt">]><A>&e;</A>', "entity isn't defined"],
  ['<a>'.repeat(200) + '</a>'.repeat(200), 'nested more than 100 levels'],
  ['<a>'.repeat(100_000), 'nested more than 100 levels'],
])('broken XML is refused with one line (%#)', (xml, reason) => {
  expect(() => parseMetadata(xml)).toThrow(new RegExp(`^.*${reason}.*$`));
});
