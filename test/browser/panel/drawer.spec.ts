import { objectManagerUrl } from '../../standin/setup/site.ts';
import { expect } from '../support/test.ts';
import { shopOrg } from './shop-org.ts';
import {
  apiRequests,
  expectReady,
  frameElement,
  holdRequests,
  openOverview,
  openPanel,
  overviewButton,
  testWithOrg,
} from './support.ts';

const test = testWithOrg(shopOrg);

test('every kind of host and address opens the overview of its object', async ({ page, standin }) => {
  test.slow();
  const objects = standin.org.objects();
  const idOf = (name) => objects.find((object) => object.name === name).id;
  const [invoice, shipped] = [idOf('Invoice__c'), idOf('Shipped__e')];
  for (const [url, label] of [
    [objectManagerUrl('Account', { host: 'acme.my.salesforce-setup.com', section: 'Limits' }), 'Account'],
    [objectManagerUrl('Invoice__c', { host: 'acme--uat.sandbox.lightning.force.com' }), 'Invoice'],
    [objectManagerUrl(invoice, { host: 'fun-data-12-dev-ed.scratch.my.salesforce-setup.com' }), 'Invoice'],
    [objectManagerUrl(`${invoice}EAK`, { host: 'acme-dev-ed.develop.lightning.force.com' }), 'Invoice'],
    [
      `https://wise-fox-dev-ed.trailblaze.lightning.force.com/lightning/setup/EventObjects/page?address=%2F${shipped}`,
      'Shipped',
    ],
    [
      'https://acme.my.salesforce.com/p/setup/layout/LayoutFieldList?type=Account&setupid=AccountFields',
      'Account',
    ],
    [`https://acme--uat.sandbox.my.salesforce.com/${invoice}?setupid=CustomObjects`, 'Invoice'],
  ]) {
    await page.goto(url);
    await overviewButton(page).click();
    await expectReady(frameElement(page).contentFrame(), label);
  }
});

test('the button and the open panel follow Lightning, and nothing is asked before opening', async ({
  page,
  standin,
}) => {
  await page.goto('https://acme.lightning.force.com/lightning/setup/ObjectManager/home');
  await page.evaluate(() => {
    window.sameDocument = true;
  });
  await expect(page.getByRole('link', { name: 'Account', exact: true })).toBeVisible();
  await expect(overviewButton(page)).toHaveCount(0);
  await page.getByRole('link', { name: 'Account', exact: true }).click();
  await expect(overviewButton(page)).toBeVisible();
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(overviewButton(page)).toHaveCount(0);
  await page.goBack();
  await expect(overviewButton(page)).toHaveAttribute('aria-expanded', 'false');
  expect(apiRequests(standin)).toEqual([]);

  await overviewButton(page).click();
  const panel = frameElement(page).contentFrame();
  await expectReady(panel, 'Account');
  await panel.getByRole('searchbox', { name: 'Filter' }).fill('kept');
  await page.getByRole('link', { name: 'Page Layouts' }).click();
  await expect(page).toHaveURL(/PageLayouts/);
  await expect(panel.getByRole('searchbox', { name: 'Filter' })).toHaveValue('kept');

  await page.evaluate((url) => history.pushState(null, '', url), objectManagerUrl('Invoice__c'));
  await expectReady(panel, 'Invoice');
  await page.getByRole('link', { name: 'Object Manager' }).click();
  await expect(frameElement(page)).toHaveCount(0);
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);
});

test("the site's switch removes the button and brings it back, without a reload", async ({
  page,
  saveSettings,
}) => {
  await openPanel(page, 'Account');
  await saveSettings({ sites: { 'acme.lightning.force.com': { overview: false } } });
  await expect(overviewButton(page)).toHaveCount(0);
  await expect(frameElement(page)).toHaveCount(0);
  await saveSettings({ sites: { 'other.lightning.force.com': { overview: false } } });
  await expect(overviewButton(page)).toBeVisible();
});

test('the drawer resizes by pointer and by key, within bounds, and remembers its width', async ({
  page,
  worker,
}) => {
  await openOverview(page, 'Account');
  const width = async () => (await frameElement(page).boundingBox()).width;
  const edge = page.getByRole('separator', { name: 'Panel width' });
  expect(await width()).toBe(680);

  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(1280 - 560, 300, { steps: 4 });
  await page.mouse.up();
  await expect.poll(width).toBe(560);
  for (const [key, expected] of [
    ['End', 1208],
    ['Home', 480],
    ['ArrowRight', 480],
    ['ArrowLeft', 520],
  ]) {
    await edge.press(key);
    expect(await width()).toBe(expected);
  }

  await expect
    .poll(() => worker.evaluate(() => chrome.storage.local.get('panelWidth')))
    .toEqual({ panelWidth: 520 });
  await openPanel(page, 'Account');
  expect(await width()).toBe(520);
});

test('closing the drawer cancels the requests under way', async ({ page, standin }) => {
  const { held, release } = holdRequests(standin, /ApexClass/);
  const panel = await openPanel(page, 'Account');
  await expect.poll(() => held.length).toBeGreaterThan(0);
  expect(held[0].signal.aborted).toBe(false);
  await panel.getByRole('button', { name: 'Close' }).click();
  await expect(frameElement(page)).toHaveCount(0);
  await expect.poll(() => held.every(({ signal }) => signal.aborted)).toBe(true);
  await expect.poll(() => page.workers().length).toBe(0);
  release();
});

test('its own tab reads the same org, outlives the Setup tab, and keeps its object on reload', async ({
  page,
  context,
}) => {
  const panel = await openOverview(page, 'Account');
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    panel.getByRole('button', { name: 'Open in its own tab' }).click(),
  ]);
  await expectReady(tab, 'Account');
  await page.close();
  await expect(tab.getByRole('button', { name: 'Close' })).toHaveCount(0);
  await tab.getByRole('combobox', { name: 'Switch object' }).fill('Invoice__c');
  await tab.keyboard.press('Enter');
  await expectReady(tab, 'Invoice');
  await tab.reload();
  await expectReady(tab, 'Invoice');
  await expect(tab).toHaveTitle(/^Invoice__c/);
  await expect(tab.getByRole('link', { name: 'InvoiceTrigger in Setup' })).toHaveAttribute(
    'href',
    /^https:\/\/acme\.lightning\.force\.com\/lightning\/setup\//,
  );
});
