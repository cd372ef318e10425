import { STALE_HOST } from '../standin/org/sessions.ts';
import { objectManagerUrl } from '../standin/setup/site.ts';
import { apiRequests, openOverview } from './panel/support.ts';
import { extensionUrl } from './support/launch.ts';
import { expect, test } from './support/test.ts';

const PAGE_HOST = 'acme.lightning.force.com';
const API_HOST = 'acme.my.salesforce.com';
const QUERY = '/services/data/v66.0/tooling/query?q=SELECT+Name+FROM+ApexTrigger';

/** Runs in the extension's page or content script, and asks the service worker as the panel does. */
function readThroughDoor(request) {
  const port = chrome.runtime.connect({ name: 'read-org' });
  port.postMessage(request);
  return new Promise((resolve) => port.onMessage.addListener(resolve));
}

/** Runs in the service worker. */
async function everythingStored() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const all = [await chrome.storage.local.get(), await chrome.storage.session.get()];
  for (const { name } of await indexedDB.databases()) {
    const db = await done(indexedDB.open(name));
    for (const store of db.objectStoreNames)
      all.push(await done(db.transaction(store).objectStore(store).getAll()));
  }
  return JSON.stringify(all);
}

async function storedOnceCached(worker) {
  await expect.poll(() => worker.evaluate(everythingStored)).toContain('ApexTrigger');
  return worker.evaluate(everythingStored);
}

async function panelFrame(page) {
  await openOverview(page, 'Account');
  return page.frames().find((frame) => frame.url().startsWith('chrome-extension:'));
}

test("the token goes only to the page's own API host, and is stored nowhere", async ({
  page,
  context,
  standin,
  worker,
}) => {
  await context.addCookies(standin.org.loginCookies(PAGE_HOST));
  const frame = await panelFrame(page);
  const token = standin.org.sid(API_HOST);
  const authorised = standin.requests.filter(({ headers }) => headers.authorization);
  expect(
    new Set(authorised.map(({ url, headers }) => `${new URL(url).host} ${headers.authorization}`)),
  ).toEqual(new Set([`${API_HOST} Bearer ${token}`]));
  expect(
    apiRequests(standin).filter(({ url, headers }) => url.includes(STALE_HOST) || headers.cookie),
  ).toEqual([]);

  const stored = await storedOnceCached(worker);
  expect(stored + (await frame.content()) + (await page.content())).not.toContain(token.split('!')[1]);
});

test('the door only reads, takes no host from a message, and follows no redirect', async ({
  page,
  standin,
}) => {
  const frame = await panelFrame(page);
  const before = standin.requests.length;
  const runsApex = '/services/data/v66.0/tooling/executeAnonymous/?anonymousBody=x';
  expect((await frame.evaluate(readThroughDoor, { path: runsApex })).message).toContain('only reads');
  const named = { path: QUERY, method: 'DELETE', apiHost: 'other.my.salesforce.com' };
  expect((await frame.evaluate(readThroughDoor, named)).value.status).toBe(200);
  standin.org.fail('redirect');
  expect((await frame.evaluate(readThroughDoor, { path: QUERY })).failure).toBe('redirected');

  const sent = standin.requests.slice(before).filter(({ url }) => url.includes('salesforce.com'));
  expect(sent.map(({ method, url }) => `${method} ${url}`)).toEqual(
    Array(2).fill(`GET https://${API_HOST}${QUERY}`),
  );
});

test('neither a content script nor a page without an org gets org data', async ({
  page,
  standin,
  worker,
}) => {
  await page.goto(objectManagerUrl('Account'));
  const fromContentScript = await worker.evaluate(async (path) => {
    const [tab] = await chrome.tabs.query({ url: 'https://*.lightning.force.com/*' });
    const [{ result }] = await chrome.scripting.executeScript({
      target: { tabId: tab.id },
      args: [path],
      func: async (asked) => {
        const port = chrome.runtime.connect({ name: 'read-org' });
        port.postMessage({ path: asked });
        const read = await new Promise((resolve) => port.onMessage.addListener(resolve));
        return [read.message, (await chrome.runtime.sendMessage({ route: 'identify-org' })).error.message];
      },
    });
    return result;
  }, QUERY);
  expect(fromContentScript).toEqual([
    expect.stringContaining('own pages'),
    expect.stringContaining('not open to this sender'),
  ]);

  await page.goto(extensionUrl(`src/pages/panel/index.html?object=Account&view=tab&host=${API_HOST}`));
  await expect(page.getByText('This tab is not connected to an org')).toBeVisible();
  expect(apiRequests(standin)).toEqual([]);
});

test('a login to another org on the API host is not used', async ({ page, context }) => {
  const frame = await panelFrame(page);
  await context.addCookies([
    { name: 'sid', value: '00D000000000999!x', domain: API_HOST, path: '/', secure: true },
  ]);
  expect((await frame.evaluate(readThroughDoor, { path: QUERY })).failure).toBe('login-expired');
});

test('the options page clears the org cache', async ({ page, worker }) => {
  await openOverview(page, 'Account');
  await storedOnceCached(worker);
  await page.goto(extensionUrl('src/pages/options/index.html'));
  await page.getByRole('button', { name: 'Clear cache' }).click();
  await expect(page.getByText('Cleared.')).toBeVisible();
  expect(await worker.evaluate(everythingStored)).not.toContain('ApexTrigger');
});
