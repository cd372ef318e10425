import { objectManagerUrl } from '../../standin/setup/site.ts';
import { expect, expectAccessible } from '../support/test.ts';
import { shopOrg } from './shop-org.ts';
import {
  apiRequests,
  count,
  expectReady,
  exportAs,
  frameElement,
  openOverview,
  openPanel,
  overviewButton,
  step,
  testWithOrg,
} from './support.ts';

const test = testWithOrg(shopOrg);

test('each failure has its own message and next step, and Refresh recovers', async ({
  page,
  context,
  standin,
}) => {
  const panel = await openOverview(page, 'Account');
  for (const [fault, words] of [
    ['login-not-for-api', /This login cannot use the API.*Ask an admin for "Use Any API Client"/],
    ['api-disabled', /The API is switched off.*Ask an admin for "API Enabled"/],
    ['daily-limit', /The daily API limit is used up.*Try later/],
    ['not-json', /The answer was not from the API.*not JSON.*Try again/],
    ['login-expired', /Your login has expired.*log in again/i],
  ]) {
    standin.org.recover();
    standin.org.fail(fault);
    await panel.getByRole('button', { name: 'Refresh' }).click();
    await expect(panel.getByRole('alert')).toContainText(words);
    await expect(panel.getByRole('tabpanel')).toHaveCount(0);
    await expect(panel.getByRole('link', { name: 'Log in again' })).toHaveCount(
      fault === 'login-expired' ? 1 : 0,
    );
  }
  await expectAccessible(page, 'orgside-overview');
  standin.org.recover();
  await panel.getByRole('button', { name: 'Refresh' }).click();
  await expectReady(panel, 'Account');

  await context.setOffline(true);
  await panel.getByRole('button', { name: 'Refresh' }).click();
  await expect(panel.getByRole('alert')).toContainText(/The org cannot be reached.*check your connection/);
});

test('with no login, "Log in again" and Refresh lead to the overview', async ({ page, context }) => {
  await page.goto(objectManagerUrl('Account'));
  await context.clearCookies();
  await overviewButton(page).click();
  const panel = frameElement(page).contentFrame();
  const [login] = await Promise.all([
    context.waitForEvent('page'),
    panel.getByRole('link', { name: 'Log in again' }).click(),
  ]);
  await expect(login.getByRole('heading', { name: 'Object Manager' })).toBeVisible();
  await login.close();
  await panel.getByRole('button', { name: 'Refresh' }).click();
  await expectReady(panel, 'Account');
});

test('a proxy domain is explained, and asked nothing', async ({ page, standin }) => {
  await page.goto(objectManagerUrl('Account', { host: 'acme.lightning.force.com.mcas.ms' }));
  await overviewButton(page).click();
  await expect(frameElement(page).contentFrame().getByRole('alert')).toContainText(
    /not supported.*proxy domain.*its own address/,
  );
  expect(apiRequests(standin)).toEqual([]);
});

test('a source that cannot be read never looks empty, and leaves the others standing', async ({
  page,
  standin,
}) => {
  standin.org.switches.unsupportedTypes = ['ValidationRule', 'ApexClass'];
  const panel = await openOverview(page, 'Account');
  const why = /Could not be read: .*permission to read ValidationRule.*View Setup and Configuration/;
  await expect(step(panel, 'Validation rules')).toContainText(why);
  await expect(step(panel, 'Validation rules')).not.toContainText('None');
  await expect(count(panel, 'Validations')).toHaveText('?');
  await expect(count(panel, 'Findings')).toHaveText(/[?+]$/);
  await expect(panel.getByRole('region', { name: 'Summary' })).toContainText(
    /Apex classes could not be read.*ApexClass/,
  );
  await expect(step(panel, 'Before triggers')).toContainText(/AccountTrigger.*Unresolved.*AccountHandler/);
  await expect(step(panel, 'Before-save flows')).toContainText('Tidy Name');
  await expectAccessible(page, 'orgside-overview');

  await panel.getByRole('searchbox', { name: 'Filter' }).fill('Needs_Phone');
  await expect(step(panel, 'Validation rules')).toContainText(why);
  for (const format of ['Markdown', 'Mermaid']) {
    expect((await exportAs(page, panel, format)).text).toMatch(/Validation rules.{3,10}Could not be read/);
  }

  standin.org.switches.unsupportedTypes = ['ApexTrigger'];
  await openOverview(page, 'Account');
  await expect(count(panel, 'Triggers')).toHaveText('?');
  await expect(step(panel, 'After triggers')).toContainText(/Could not be read: .*ApexTrigger/);
  await expect(step(panel, 'Workflow rules')).toContainText(/Second trigger pass.*After update\s*Not known/);

  // Without this, an id cannot be turned into an object at all.
  standin.org.switches.unsupportedTypes = ['EntityDefinition'];
  await openPanel(page, standin.org.objects().find(({ name }) => name === 'Invoice__c').id);
  await expect(panel.getByRole('alert')).toContainText(
    /A permission is missing.*View Setup and Configuration/,
  );
});
