import { controlsIn, openReply } from '../support/forum.ts';
import { EXTENSION_ID } from '../support/launch.ts';
import { expect, test } from '../support/test.ts';
import {
  ANSWER,
  DRAFTS_PAGE,
  dumpDatabase,
  expectNoOffer,
  expectReady,
  expectSaved,
  expectStored,
  SITE,
  servePages,
  statusIn,
  typeReply,
} from './helpers.ts';

test('inside an org nothing is stored until drafts are switched on', async ({
  page,
  standin,
  worker,
  saveSettings,
}) => {
  servePages(standin, () => '<div contenteditable="true" aria-label="Notes"></div>');
  await page.goto('https://acme.lightning.force.com/lightning/r/Case/5003000000D8cuI/view');
  const notes = page.getByLabel('Notes');
  await notes.click();
  await expect(controlsIn(page).spellcheck).toBeVisible();
  await notes.fill("A customer's data");
  await expect(statusIn(page)).toHaveCount(0);
  await expectStored(worker, []);

  await saveSettings({ sites: { 'acme.lightning.force.com': { drafts: true } } });
  await expectReady(page);
  await notes.press('!');
  await expectStored(worker, ["A customer's data!"]);

  await saveSettings({ sites: {} });
  await expect(statusIn(page)).toHaveCount(0);
});

test('of the plain inputs only the title is stored, and nothing is sent anywhere', async ({
  page,
  standin,
  worker,
}) => {
  servePages(
    standin,
    () => `<input type="text" placeholder="Search questions"><form>
      <input name="subject"><input name="question[email]"><input type="password" name="title"><input name="job_title">
      <textarea></textarea></form>`,
  );
  await page.goto(`${SITE}/s/ask?sid=not-for-storing`);
  await expectReady(page);
  for (const input of await page.locator('input:not([name=subject])').all())
    await input.fill('not-for-storing');
  await page.locator('[name=subject]').fill('A title');
  await page.locator('textarea').fill(ANSWER);
  await expectSaved(page);

  const database = await dumpDatabase(worker);
  expect(database.versions.map(({ title }) => title)).toContain('A title');
  expect(JSON.stringify(database)).not.toContain('not-for-storing');
  expect(
    standin.requests.filter(
      ({ url, method }) => /Collect/.test(url) || (url.startsWith(SITE) && method !== 'GET'),
    ),
  ).toEqual([]);
});

test("a site is not offered another site's draft of the same thread", async ({ page }) => {
  await typeReply(page, ANSWER);
  await expectSaved(page);
  await openReply(page, 'https://success.salesforce.com/answers?id=906F0000000AbCd');
  await expectNoOffer(page);
});

test('an incognito window is offered nothing, and stores nothing', async ({ page, context }) => {
  await typeReply(page, ANSWER);
  await expectSaved(page);
  await page.goto('chrome://extensions');
  const restarted = context.waitForEvent('serviceworker');
  await page.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.updateExtensionConfiguration({ extensionId, incognitoAccess: true });
  }, EXTENSION_ID);
  await restarted;

  await page.goto(DRAFTS_PAGE);
  const [incognito] = await Promise.all([
    context.waitForEvent('page'),
    page.evaluate(() => chrome.windows.create({ incognito: true, url: 'about:blank' })),
  ]);
  const editor = await openReply(incognito);
  await editor.markdown.click();
  await editor.source.pressSequentially('Private');
  await expect(statusIn(incognito)).toHaveCount(0);
  await expect(editor.restore).toHaveCount(0);
  await expectStored(page, [ANSWER]);
});
