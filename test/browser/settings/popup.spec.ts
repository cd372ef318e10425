import { openReply } from '../support/forum.ts';
import { EXTENSION_ID, extensionUrl } from '../support/launch.ts';
import { openPopup } from '../support/popup.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const COMMUNITY = 'https://help.acme.example';

test('each feature switches for this site alone, without a reload', async ({ page, worker }) => {
  const editor = await openReply(page);
  await expect(editor.markdown).toBeVisible();
  const popup = await openPopup(page);
  await expect(popup.getByRole('switch', { name: 'Drafts' })).toBeChecked();
  for (const colorScheme of ['light', 'dark']) {
    await popup.emulateMedia({ colorScheme });
    await expectAccessible(popup);
  }

  await popup.getByRole('switch', { name: 'Markdown' }).uncheck();
  await expect(editor.markdown).toBeHidden();
  await expect(editor.spellcheck).toBeVisible();
  await popup.getByRole('switch', { name: 'Spellcheck' }).uncheck();
  await expect(editor.spellcheck).toBeHidden();
  expect(await worker.evaluate(() => chrome.storage.local.get('sites'))).toEqual({
    sites: { 'developer.salesforce.com': { markdown: false, spellcheck: false } },
  });

  await popup.getByRole('switch', { name: 'Markdown' }).check();
  await expect(editor.markdown).toBeVisible();
});

test('inside an org drafts start off, and the overview has a switch', async ({ page }) => {
  await page.goto('https://acme.lightning.force.com/lightning/setup/ObjectManager/Account/Details/view');
  const popup = await openPopup(page);
  await expect(popup.getByRole('switch', { name: 'Drafts' })).not.toBeChecked();
  await expect(page.getByRole('button', { name: 'Trigger overview' })).toBeVisible();
  await popup.getByRole('switch', { name: 'Trigger overview' }).uncheck();
  await expect(page.getByRole('button', { name: 'Trigger overview' })).toBeHidden();
});

test('the diagnostic report names the editor, and holds neither the text nor the address', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const editor = await openReply(page);
  await expect(editor.markdown).toBeVisible();
  await editor.body.pressSequentially('confidential');
  const popup = await openPopup(page);
  await popup.getByRole('button', { name: 'Copy diagnostic report' }).click();
  await expect(popup.getByRole('status')).toContainText('Copied');
  const report = await page.evaluate(() => navigator.clipboard.readText());
  expect(JSON.parse(report).editors).toEqual([
    expect.objectContaining({ editor: expect.stringMatching(/CKEditor.*4\.5\.7/) }),
  ]);
  expect(report).not.toMatch(/confidential|906F/);
});

test('a community on its own domain is enabled from the popup, and removed in the options', async ({
  page,
  worker,
  standin,
}) => {
  const html = '<!doctype html><title>Help</title><div contenteditable style="min-height: 120px"></div>';
  standin.override(
    ({ url }) =>
      url.startsWith(COMMUNITY) && new Response(html, { headers: { 'content-type': 'text/html' } }),
  );
  const loaders = () => worker.evaluate(() => chrome.scripting.getRegisteredContentScripts());
  const markdown = page.getByRole('button', { name: 'Markdown', exact: true });
  // Chrome's own prompt cannot be clicked from a test. A grant on its extensions page stands for "Allow".
  await page.goto('chrome://extensions');
  await page.evaluate(
    ([id, site]) => chrome.developerPrivate.addHostPermission(id, `${site}/*`),
    [EXTENSION_ID, COMMUNITY],
  );

  await page.goto(COMMUNITY);
  const popup = await openPopup(page);
  expect(await loaders()).toEqual([]);
  await popup.getByRole('button', { name: 'Enable on this site' }).click();
  await expect(popup.getByRole('switch', { name: 'Drafts' })).toBeChecked();
  await expect.poll(loaders).toHaveLength(1);
  await page.reload();
  await expect(markdown).toBeVisible();

  await page.goto(extensionUrl('src/pages/options/index.html'));
  await page.getByRole('button', { name: 'Remove help.acme.example' }).click();
  await expect(page.getByText('help.acme.example')).toBeHidden();
  await expect.poll(loaders).toEqual([]);
});

test('the popup leads to the drafts page', async ({ page, context }) => {
  const popup = await openPopup(page);
  await expect(popup.getByText('No site in this tab')).toBeVisible();
  const [drafts] = await Promise.all([
    context.waitForEvent('page'),
    popup.getByRole('link', { name: 'Drafts' }).click(),
  ]);
  await expect(drafts).toHaveURL(extensionUrl('src/pages/drafts/index.html'));
});
