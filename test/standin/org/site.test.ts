import { expect, test } from 'vitest';
import { STALE_HOST } from './sessions.ts';
import { createOrgApi } from './site.ts';

const HOST = 'acme--uat.sandbox.my.salesforce.com';
const API = '/services/data/v68.0';
const org = createOrgApi();

async function call(path, { api = org, host = HOST, sid = api.sid(host), ...init } = {}) {
  const response = await api.handle(
    new Request(`https://${host}${path}`, { ...init, headers: { authorization: `Bearer ${sid}` } }),
  );
  return { status: response.status, body: await response.json() };
}

const queryPath = (api, soql) =>
  `${API}${api === 'tooling' ? '/tooling' : ''}/query?q=${encodeURIComponent(soql)}`;

async function composite(urls) {
  const compositeRequest = urls.map((url, index) => ({ method: 'GET', url, referenceId: `r${index}` }));
  const { body } = await call(`${API}/tooling/composite`, {
    method: 'POST',
    body: JSON.stringify({ compositeRequest }),
  });
  return body.compositeResponse.map((part) => part.body[0]?.errorCode ?? part.httpStatusCode);
}

test.each([
  [
    'regular',
    'SELECT Id FROM ValidationRule',
    'INVALID_TYPE',
    "sObject type 'ValidationRule' is not supported",
  ],
  ['tooling', 'SELECT Id FROM FlowDefinitionView', 'INVALID_TYPE', 'is not supported'],
  ['tooling', 'SELECT Id FROM DuplicateRule', 'INVALID_TYPE', 'is not supported'],
  [
    'tooling',
    'SELECT Active FROM WorkflowRule',
    'INVALID_FIELD',
    "No such column 'Active' on entity 'WorkflowRule'",
  ],
  [
    'tooling',
    "SELECT Id FROM ValidationRule WHERE TableEnumOrId = 'Account'",
    'INVALID_FIELD',
    'No such column',
  ],
  ['regular', 'SELECT LastModifiedBy.Name FROM FlowDefinitionView', 'INVALID_FIELD', 'relationship'],
  [
    'tooling',
    "SELECT Id FROM ApexClass WHERE Body = 'x'",
    'INVALID_FIELD',
    "field 'Body' can not be filtered",
  ],
  ['tooling', 'SELECT Metadata FROM ValidationRule', 'MALFORMED_QUERY', 'no more than one row'],
  ['tooling', 'SELECT FullName FROM Flow', 'MALFORMED_QUERY', 'no more than one row'],
  [
    'tooling',
    "SELECT Label FROM EntityDefinition WHERE Label = 'a' OR Label = 'b'",
    'MALFORMED_QUERY',
    'Disjunctions',
  ],
  [
    'regular',
    "SELECT Label FROM FlowDefinitionView WHERE Label = 'a' OR Label = 'b'",
    'MALFORMED_QUERY',
    'Disjunctions',
  ],
  ['tooling', 'SELECT Label FROM FieldDefinition', 'MALFORMED_QUERY', 'filter'],
  ['tooling', 'SELECT Id, id FROM ApexClass', 'MALFORMED_QUERY', 'duplicate field'],
  ['tooling', "SELECT Id FROM ApexClass WHERE Name = 'a'b'", 'MALFORMED_QUERY', ''],
  ['tooling', 'SELECT Id FROM ApexClass WHERE Name IN ()', 'MALFORMED_QUERY', ''],
])('the %s API refuses %s', async (api, soql, errorCode, words) => {
  expect(await call(queryPath(api, soql))).toEqual({
    status: 400,
    body: [{ errorCode, message: expect.stringContaining(words) }],
  });
});

test('conditions are evaluated, with text in any case', async () => {
  const where = "(Name = 'accountlegacy' OR NamespacePrefix != null) AND (NOT UsageAfterDelete = true)";
  const { body } = await call(
    queryPath('tooling', `SELECT name, EntityDefinition.Label FROM apextrigger WHERE ${where}`),
  );
  expect(body).toMatchObject({ totalSize: 1, done: true, entityTypeName: 'ApexTrigger' });
  expect(body.records).toMatchObject([{ Name: 'AccountLegacy', EntityDefinition: { Label: 'Account' } }]);
});

test("of a login's cookies, only the My Domain's is valid", async () => {
  const cookies = org.loginCookies('acme--uat.sandbox.my.salesforce-setup.com');
  expect(new Set(cookies.map(({ value }) => value.split('!')[0])).size).toBe(1);
  const statuses = await Promise.all(
    cookies.map(async ({ value }) => (await call(`${API}/`, { sid: value })).status),
  );
  expect(cookies.filter((_, index) => statuses[index] === 200).map(({ domain }) => domain)).toEqual([HOST]);
  expect((await call(`${API}/`, { host: STALE_HOST, sid: cookies[0].value })).status).toBe(401);
  expect((await call('/services/data/', { sid: '' })).body.at(-1).version).toBe('68.0');
});

test('it refuses writes, unknown versions and over-long addresses', async () => {
  expect((await call(`${API}/sobjects/Account`, { method: 'POST', body: '{}' })).status).toBe(405);
  expect((await call(`${API}/sobjects/Account/001`, { method: 'DELETE' })).status).toBe(405);
  expect((await call('/services/data/v69.0/sobjects')).status).toBe(404);
  expect(
    (await call(queryPath('tooling', `SELECT Id FROM ApexClass WHERE Name = '${'x'.repeat(16_384)}'`)))
      .status,
  ).toBe(414);
});

test("a composite request takes five queries, 25 parts, and only its own API's resources", async () => {
  const query = queryPath('tooling', 'SELECT Id FROM ApexClass');
  expect(await composite(Array(6).fill(query))).toEqual([200, 200, 200, 200, 200, 'PROCESSING_HALTED']);
  expect(await composite(Array(26).fill(`${API}/tooling/sobjects/Flow/301`))).toEqual(['LIMIT_EXCEEDED']);
  expect(await composite([`${API}/sobjects`, query])).toEqual(['NOT_FOUND', 200]);
});

test('a short page leads to the next', async () => {
  const api = createOrgApi();
  api.switches.pageSize = 3;
  const first = await call(queryPath('tooling', 'SELECT Id FROM ValidationRule'), { api });
  const second = await call(first.body.nextRecordsUrl, { api });
  expect([first, second].map(({ body }) => [body.totalSize, body.done, body.records.length])).toEqual([
    [4, false, 3],
    [4, true, 1],
  ]);
});

test('a package hides its classes and flows, and a custom object has a 15-character id', async () => {
  const only = async (soql) => (await call(queryPath('tooling', soql))).body.records[0];
  expect((await only("SELECT Body FROM ApexClass WHERE NamespacePrefix = 'geo'")).Body).toBe('(hidden)');
  expect((await only("SELECT Metadata FROM Flow WHERE ManageableState = 'installed'")).Metadata).toBeNull();
  const entity = await only(
    "SELECT DurableId FROM EntityDefinition WHERE QualifiedApiName = 'Subscription__c'",
  );
  expect(entity.DurableId).toMatch(/^01I\w{12}$/);
});
