import { expect, test } from 'vitest';
import { readOnlyInit } from './read-only.ts';

const API = '/services/data/v66.0';

test.each([
  '/services/data/',
  `${API}/`,
  `${API}/query?q=SELECT+Id+FROM+DuplicateRule`,
  `${API}/tooling/query/?q=SELECT%20Id%20FROM%20ApexClass`,
  `${API}/query/01gRO0000016PIAYA2-500`,
  `${API}/tooling/sobjects/Flow/301000000000001`,
  `${API}/sobjects/Trigger_Action__mdt/describe`,
  `${API}/tooling/sobjects/ApexLog/07L000000000001/Body`,
])('%s is read with GET', (path) => {
  expect(readOnlyInit({ path })).toEqual({ method: 'GET' });
});

test.each([
  `${API}/tooling/executeAnonymous/?anonymousBody=x`,
  `${API}/tooling/runTestsAsynchronous/?classids=01p`,
  `${API}/sobjects/Account/001000000000001?_HttpMethod=DELETE`,
  `${API}/query?q=x&_HttpMethod=POST`,
  `${API}/query/../tooling/executeAnonymous`,
  `${API}/query/%2e%2e/limits`,
  `${API}/tooling/sobjects/ApexLog/07L000000000001/Body?_HttpMethod=DELETE`,
  `${API}/sobjects/Attachment/00P000000000001/Body`,
  '/services/apexrest/orders',
  '.example/services/data/',
  '//other.example/services/data/',
])('%s is refused, alone or in a composite request', (path) => {
  expect(() => readOnlyInit({ path })).toThrow('only reads');
  expect(() => readOnlyInit({ path: `${API}/composite`, composite: [path] })).toThrow('only reads');
});

test('a composite request holds only GETs, and goes only to the composite resource', () => {
  const composite = [`${API}/tooling/sobjects/Flow/301000000000001`];
  const { method, body } = readOnlyInit({ path: `${API}/tooling/composite`, composite });
  expect(method).toBe('POST');
  expect(JSON.parse(body).compositeRequest).toEqual([
    { method: 'GET', url: composite[0], referenceId: 'r0' },
  ]);
  expect(() => readOnlyInit({ path: `${API}/sobjects/Account`, composite })).toThrow('only reads');
});
