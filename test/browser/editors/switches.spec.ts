import { openReply } from '../support/forum.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const SITE = 'developer.salesforce.com';

test('spellcheck is on in both modes without the redirect, and its switch is remembered', async ({
  page,
  worker,
  saveSettings,
}) => {
  await saveSettings({ configRedirect: false });
  const editor = await openReply(page);
  await expect(editor.spellcheck).toHaveAttribute('aria-pressed', 'true');
  await expect(editor.body).toHaveJSProperty('spellcheck', true);
  await editor.setHtml('This reloads the frame.');
  await expect(editor.body).toHaveJSProperty('spellcheck', true);
  await editor.markdown.click();
  await expect(editor.source).toHaveJSProperty('spellcheck', true);
  await expectAccessible(page, 'orgside-bar');

  await editor.spellcheck.press('Space');
  await expect(editor.source).toHaveJSProperty('spellcheck', false);
  await expect(editor.body).toHaveJSProperty('spellcheck', false);
  await expect
    .poll(() => worker.evaluate(() => chrome.storage.local.get('spellcheck')))
    .toEqual({ spellcheck: false });
  await openReply(page);
  await expect(editor.spellcheck).toHaveAttribute('aria-pressed', 'false');
  await expect(editor.source).toHaveJSProperty('spellcheck', false);
});

test("a site's switches apply at once, and the report holds no text", async ({
  page,
  worker,
  saveSettings,
}) => {
  await saveSettings({ configRedirect: false });
  const editor = await openReply(page);
  await editor.markdown.click();
  await editor.source.fill('**private** words');

  const reports = await worker.evaluate(async (site) => {
    const [tab] = await chrome.tabs.query({ url: `https://${site}/*` });
    const [{ result }] = await chrome.scripting.executeScript({
      target: { tabId: tab.id },
      func: () => orgsideEditorReports(),
    });
    return result;
  }, SITE);
  expect(reports).toMatchObject([{ editor: 'CKEditor 4.5.7', details: { mode: 'markdown', limit: 32_000 } }]);
  expect(JSON.stringify(reports)).not.toContain('private');

  await saveSettings({ sites: { [SITE]: { markdown: false, spellcheck: false, drafts: false } } });
  await expect(page.locator('orgside-bar')).toBeHidden();
  await expect(editor.body.locator('b')).toBeVisible();
  await expect(editor.body).toHaveJSProperty('spellcheck', false);

  await saveSettings({ sites: {}, markdownMode: false });
  await expect(editor.markdown).toBeVisible();
  await expect(editor.body).toHaveJSProperty('spellcheck', true);
});

test("the site's own editor warns before the limit", async ({ page }) => {
  const editor = await openReply(page);
  await editor.markdown.waitFor();
  await editor.setHtml('word '.repeat(6000));
  await expect(
    page.getByRole('alert').filter({ hasText: "close to the site's limit of 32,000" }),
  ).toBeVisible();
});
