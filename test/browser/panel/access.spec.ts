import { crowdedOrg } from '../../fixtures/crowded-org.ts';
import { objectManagerUrl } from '../../standin/setup/site.ts';
import { expect, expectAccessible } from '../support/test.ts';
import { shopOrg } from './shop-org.ts';
import { expectReady, frameElement, openOverview, overviewButton, testWithOrg } from './support.ts';

const test = testWithOrg(shopOrg);
const crowded = testWithOrg(crowdedOrg());

test('the keyboard alone opens, explores, exports and closes it', async ({ page }) => {
  const panel = frameElement(page).contentFrame();
  async function tabTo(control, key = 'Tab') {
    const isFocused = () => control.evaluate((element) => element.matches(':focus-visible'));
    for (let presses = 0; presses < 60 && !(await isFocused()); presses++) await page.keyboard.press(key);
    await expect(control).toBeFocused();
  }

  await page.goto(objectManagerUrl('Account'));
  await tabTo(overviewButton(page));
  await page.keyboard.press('Enter');
  await expectReady(panel, 'Account');
  await expect(frameElement(page)).toBeFocused();

  await tabTo(panel.getByRole('searchbox', { name: 'Filter' }));
  await page.keyboard.type('phone');
  await page.keyboard.press('Escape');
  await expect(panel.getByRole('searchbox', { name: 'Filter' })).toHaveValue('');
  await tabTo(panel.getByRole('button', { name: 'Export as JSON' }));
  await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);

  await tabTo(panel.getByRole('tab', { name: 'Insert' }));
  await page.keyboard.press('ArrowRight');
  await expect(panel.getByRole('tab', { name: 'Update', selected: true })).toBeFocused();
  const method = panel.getByRole('button', { name: 'AccountHandler.afterUpdate', exact: true });
  await tabTo(method);
  await page.keyboard.press('Enter');
  await expect(panel.getByRole('region', { name: 'Source' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(method).toBeFocused();

  await tabTo(panel.getByRole('combobox'), 'Shift+Tab');
  await page.keyboard.type('i');
  await expect(panel.getByRole('option').first()).toContainText('Invoice');
  await page.keyboard.press('ArrowDown');
  const chosen = panel.getByRole('option', { selected: true });
  await expect(chosen).not.toContainText('Invoice');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expectReady(panel, 'Invoice');

  // Not awaited: the key removes the frame that must acknowledge it, so that answer may never come.
  page.keyboard.press('Escape').catch(() => {});
  await expect(frameElement(page)).toHaveCount(0);
  await expect(overviewButton(page)).toBeFocused();
});

for (const colorScheme of ['light', 'dark']) {
  crowded.describe(colorScheme, () => {
    crowded.use({ colorScheme });
    crowded('a crowded org has no axe violations, and fits the narrowest drawer', async ({ page }) => {
      crowded.slow();
      const panel = await openOverview(page, 'Opportunity');
      expect(
        await panel.locator('body').evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches),
      ).toBe(colorScheme === 'dark');
      await panel.getByRole('button', { name: 'SOQL in loop' }).click();
      await panel.getByRole('searchbox', { name: 'Filter' }).fill('Billing');
      await panel.getByRole('button', { name: 'classes reached' }).click();
      await expectAccessible(page, 'orgside-overview');

      await panel.getByRole('button', { name: 'BillingService2.process', exact: true }).first().click();
      await expect(panel.getByRole('region', { name: 'Source' })).toBeVisible();
      await expectAccessible(page, 'orgside-overview');
      await page.keyboard.press('Escape');

      await page.getByRole('separator').press('Home');
      await panel.getByRole('searchbox', { name: 'Filter' }).clear();
      await panel.getByRole('combobox').click();
      await expect(panel.getByRole('option').first()).toBeVisible();
      await expectAccessible(page, 'orgside-overview');
      expect(
        await panel
          .getByRole('main')
          .evaluate((main) => [main.offsetWidth, main.scrollWidth - main.clientWidth]),
      ).toEqual([480, 0]);
    });
  });
}
