import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { objectManagerUrl } from '../../standin/setup/site.ts';
import { EXTENSION_ID, launchBrowser, serviceWorkerOf } from '../support/launch.ts';
import { expect } from '../support/test.ts';
import { shopOrg } from './shop-org.ts';
import { expectReady, openOverview, step, testWithOrg } from './support.ts';

/** Chrome's own preferences, as its settings pages save them. */
const test = testWithOrg(shopOrg).extend({
  preferences: [{}, { option: true }],
  context: async ({ standin, preferences }, use, { outputDir }) => {
    const profile = join(outputDir, 'profile');
    mkdirSync(join(profile, 'Default'), { recursive: true });
    writeFileSync(join(profile, 'Default', 'Preferences'), JSON.stringify(preferences));
    const context = await launchBrowser({ standin, profile });
    await use(context);
    await context.close();
  },
});

async function expectWholeOverview(page) {
  const panel = await openOverview(page, 'Account');
  await expect(step(panel, 'Before triggers')).toContainText('AccountHandler.beforeInsert');
  await expect(panel.getByRole('main')).not.toContainText(/could not be/i);
  return panel;
}

test.describe('with third-party cookies blocked', () => {
  test.use({ preferences: { profile: { cookie_controls_mode: 1, block_third_party_cookies: true } } });

  test('the panel works, and so does its cache', async ({ page, standin }) => {
    const downloads = () =>
      standin.org.calls.flatMap(({ reads }) => reads).filter((read) => /\bBody\b.*FROM ApexClass/.test(read))
        .length;
    await expectWholeOverview(page);
    const cold = downloads();
    expect(cold).toBeGreaterThan(0);
    await expectWholeOverview(page);
    expect(downloads()).toBe(cold);

    // The block is real: another site's request to the org goes without the login, though that is SameSite=None.
    const probe = 'https://acme.my.salesforce.com/probe';
    await page.goto('https://elsewhere.example/');
    await page.evaluate((url) => fetch(url, { mode: 'no-cors', credentials: 'include' }), probe);
    expect(standin.requests.find(({ url }) => url === probe).headers.cookie).toBeUndefined();
  });
});

test.describe('in incognito', () => {
  test.use({ preferences: { extensions: { settings: { [EXTENSION_ID]: { incognito: true } } } } });

  test("the panel and its own tab work with that window's login", async ({ context }) => {
    const worker = await serviceWorkerOf(context);
    const [page] = await Promise.all([
      context.waitForEvent('page'),
      worker.evaluate((url) => chrome.windows.create({ incognito: true, url }), objectManagerUrl('Quiet__c')),
    ]);
    await page.waitForURL(/Quiet__c\/Details/);
    const panel = await expectWholeOverview(page);
    const [tab] = await Promise.all([
      context.waitForEvent('page'),
      panel.getByRole('button', { name: 'Open in its own tab' }).click(),
    ]);
    await expectReady(tab, 'Account');
    expect(await tab.evaluate(() => chrome.extension.inIncognitoContext)).toBe(true);
    expect(await worker.evaluate(() => chrome.cookies.getAll({ name: 'sid' }))).toEqual([]);
  });
});
