import { composerIn, openComposer, PLACES } from '../support/communities.ts';
import { controlsIn, post } from '../support/forum.ts';
import { expect, test } from '../support/test.ts';
import { ANSWER, expectNoOffer, expectReady, expectSaved, expectStored, storedTexts } from './helpers.ts';

const IN_THE_ORG = { sites: { 'acme.lightning.force.com': { drafts: true } } };

for (const editor of ['quill1', 'quill2', 'prosemirror', 'lexical', 'trix', 'textarea']) {
  test(`${editor}: a draft comes back, is posted, and is then not offered`, async ({
    page,
    standin,
    worker,
  }) => {
    Object.assign(standin.communities, { editor, shadow: false });
    const isRich = editor !== 'textarea';
    let composer = await openComposer(page, PLACES.question);
    await expectReady(page);
    if (isRich) {
      // Not every editor has a shortcut for bold.
      await composer.markdown.click();
      await composer.source.fill('**Bulkify** i');
      await composer.markdown.click();
      await expect(composer.source).toBeHidden();
    } else await composer.body.fill('Bulkify i');
    await composer.body.click();
    await page.keyboard.press('End');
    await page.keyboard.press('t');

    composer = await openComposer(page, PLACES.question);
    await composer.restore.click();
    await expectNoOffer(page);
    const { body } = await post(standin.communities, composer);
    expect(body).toMatch(isRich ? /<(b|strong)\b.*>Bulkify</ : 'Bulkify it');
    await expectStored(worker, ['posted: Bulkify it']);
    await expectNoOffer(page);
  });
}

test("a community's question in a shadow root comes back with its title", async ({
  page,
  standin,
  worker,
}) => {
  standin.communities.login = 'error';
  const title = page.locator('.cuf-questionTitleField');
  let composer = await openComposer(page, PLACES.ask);
  await composer.markdown.click();
  await composer.source.fill(`**${ANSWER}**`);
  await title.fill('Why 101?');
  await composer.postButton.click();
  await expect(page.getByText('Your session has expired')).toBeVisible();

  standin.communities.login = 'valid';
  composer = await openComposer(page, PLACES.ask);
  await composer.restore.click();
  await expect(title).toHaveValue('Why 101?');
  const posted = await post(standin.communities, composer);
  expect(posted).toMatchObject({ title: 'Why 101?', body: expect.stringContaining('Collect') });
  await expectStored(worker, [`posted: **${ANSWER}**`]);
});

test('two rich text fields in shadow roots keep their own drafts', async ({ page, saveSettings }) => {
  await saveSettings(IN_THE_ORG);
  const [first, second] = [0, 1].map((index) => page.getByRole('group', { name: /__c$/ }).nth(index));
  await page.goto(PLACES.record);
  const written = await composerIn(second);
  await expectReady(second);
  await written.body.fill(ANSWER);
  await expectSaved(second);

  await page.reload();
  await composerIn(first);
  await expectNoOffer(first);
  const reopened = await composerIn(second);
  await reopened.restore.click();
  await expect(reopened.body).toHaveText(ANSWER);
});

test('an email two frames deep comes back', async ({ page, saveSettings, worker }) => {
  await saveSettings(IN_THE_ORG);
  const container = page.frameLocator('iframe');
  const body = container.frameLocator('iframe').locator('body');
  await page.goto(PLACES.email);
  await expectReady(container);
  await body.pressSequentially('Dear customer');
  await expect.poll(() => storedTexts(worker)).toEqual([expect.stringContaining('Dear customer')]);
  await page.reload();
  await controlsIn(container).restore.click();
  await expect(body).toContainText('Dear customer');
});
