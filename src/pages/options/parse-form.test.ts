import { expect, test } from 'vitest';
import { parseConfig, parseConfigUrl } from './parse-form.ts';

test.each([
  ['', {}],
  ['{"height": 400}', { height: 400 }],
  ['\uFEFF{\r\n\u00A0\u00A0"height": "20em"\r\n}\r\n', { height: '20em' }],
  [
    '{"toolbar": [["Bold"], "/", {"name": "a", "items": ["Link"]}]}',
    { toolbar: [['Bold'], '/', { name: 'a', items: ['Link'] }] },
  ],
  ['{"somePlugin_option": true}', { somePlugin_option: true }],
])('%j is read', (text, value) => {
  expect(parseConfig(text)).toEqual({ value });
});

test.each([
  ['{height: 400}', 'not JSON'],
  ['{“height”: 400}', 'straight quotes'],
  ['[1]', 'must be a JSON object'],
  ['null', 'must be a JSON object'],
  ['{"toolbar": 7}', '"toolbar" must be'],
  ['{"toolbar": [null]}', '"toolbar" must be'],
  ['{"enterMode": "br"}', '"enterMode" must be 1'],
  ['{"skin": "kama"}', 'belongs to the site'],
  ['{"__proto__": {}}', 'belongs to the site'],
  ['{"removePlugins": "link, wysiwygarea"}', 'names wysiwygarea'],
  [`{"a": ${'['.repeat(30)}${']'.repeat(30)}}`, 'more than 20 levels'],
  [`{"a": "${'x'.repeat(100_000)}"}`, 'longer than 100,000'],
])('settings %# are refused with their cause', (text, cause) => {
  expect(parseConfig(text).error).toContain(cause);
});

test('only a whole https address without a login is taken', () => {
  expect(parseConfigUrl(' https://acme.my.salesforce.com/resource/Config ')).toEqual({
    value: 'https://acme.my.salesforce.com/resource/Config',
  });
  expect(parseConfigUrl('')).toEqual({ value: '' });
  for (const address of ['http://a.example/c.js', 'javascript:alert(1)', '/resource/Config']) {
    expect(parseConfigUrl(address).error).toContain('https://');
  }
  expect(parseConfigUrl('https://me:secret@a.example/c.js').error).toContain('login');
});
