import { expect, expectAccessible } from '../support/test.ts';
import { shopOrg } from './shop-org.ts';
import { expectReady, holdRequests, openOverview, openPanel, step, testWithOrg } from './support.ts';

const test = testWithOrg(shopOrg);
const statusOf = (panel) => panel.getByRole('banner').getByRole('status');
const CHECKING = 'Last result. Checking the org for changes…';

/** The panel stores its result a moment after it has shown it. */
const expectRemembered = (worker) =>
  expect
    .poll(() =>
      worker.evaluate(async () => {
        const answer = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
        const db = await answer(indexedDB.open('orgside-org-cache'));
        const keys = await answer(db.transaction('values').objectStore('values').getAllKeys());
        db.close();
        return keys.join();
      }),
    )
    .toContain('last result account');

test('the last result is shown and marked before the org answers, and then gives way', async ({
  page,
  standin,
  worker,
}, testInfo) => {
  await openOverview(page, 'Account');
  await expectRemembered(worker);
  standin.org.editClass('AccountHandler', (body) => body.replace('{', '{ static { Added.since(); }'));
  const { release } = holdRequests(standin, /./);
  const panel = await openPanel(page, 'Account');
  await expect(statusOf(panel)).toHaveText(CHECKING);
  await expect(step(panel, 'After triggers')).toContainText('AccountTrigger');
  await expect(panel.getByRole('button', { name: 'Export as JSON' })).toBeDisabled();
  await panel.getByRole('searchbox', { name: 'Filter' }).fill('Added.since');
  await expect(panel.getByRole('tabpanel')).not.toContainText('Added is not in the source');
  await expectAccessible(page, 'orgside-overview');
  await page.screenshot({ path: testInfo.outputPath('checking.png') });

  release();
  await expectReady(panel, 'Account');
  await expect(panel.getByRole('tabpanel')).toContainText('Added is not in the source');
});

test('another login is not shown it, nor is one that the org has refused', async ({
  page,
  context,
  standin,
  worker,
}) => {
  const expectNothingKept = async () => {
    const { held, release } = holdRequests(standin, /./);
    const panel = await openPanel(page, 'Account');
    // The org is asked only after the last result has been looked for.
    await expect.poll(() => held.length).toBeGreaterThan(0);
    await expect(panel.getByRole('main')).toHaveText('Reading the org…');
    release();
    await expectReady(panel, 'Account');
    return panel;
  };
  await openOverview(page, 'Account');
  await expectRemembered(worker);
  standin.org.switches.user = 'colleague';
  await context.addCookies(standin.org.loginCookies(new URL(page.url()).hostname));
  const panel = await expectNothingKept();

  standin.org.fail('login-expired');
  await panel.getByRole('button', { name: 'Refresh' }).click();
  await expect(panel.getByRole('alert')).toContainText('Your login has expired');
  standin.org.recover();
  await expectNothingKept();
});

test('the panel starts from one script and one style sheet', async ({ page }) => {
  const panel = await openOverview(page, 'Account');
  await expect(panel.locator('script[src], link[rel=modulepreload]')).toHaveCount(1);
  await expect(panel.locator('link[rel=stylesheet]')).toHaveCount(1);
});
