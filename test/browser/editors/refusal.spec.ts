import { openComposer, PLACES } from '../support/communities.ts';
import { openReply, post } from '../support/forum.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

test('when the editor refuses the text, the post is held and the text can be pasted', async ({
  page,
  standin,
}) => {
  const site = Object.assign(standin.communities, { editor: 'stubborn' });
  const editor = await openComposer(page, PLACES.trailblazer);
  await editor.body.pressSequentially('old');
  await editor.markdown.click();
  const alert = page.getByRole('alert').filter({ hasText: 'did not take your text' });
  await editor.source.fill('**old**');
  await editor.source.blur();
  await expect(alert, 'a change of formatting alone').toBeVisible();
  await editor.source.fill('The **new** text');

  await editor.postButton.click();
  await expect(alert).toContainText('Nothing was posted');
  await expect(editor.source).toHaveValue('The **new** text');
  await expect(editor.body).toHaveText('old');
  expect(site.posts).toEqual([]);
  await expectAccessible(page, 'orgside-bar');

  await page.getByRole('button', { name: 'Copy as rich text' }).click();
  await editor.body.press('Control+a');
  await page.keyboard.press('Control+v');
  await expect(alert).toBeHidden();
  expect((await post(site, editor)).body).toMatch(/The.*<b[^>]*>new<\/b>.*text/);
});

test('a post is held only once, and the source outlives it', async ({ page, standin }) => {
  const editor = await openReply(page);
  await editor.setHtml('old');
  await editor.markdown.click();
  await page.evaluate(() => forum.editor().setReadOnly(true));
  await editor.source.fill('new');

  await editor.postButton.click();
  await expect(page.getByRole('alert').filter({ hasText: 'Nothing was posted' })).toBeVisible();
  expect(standin.forum.posts).toEqual([]);
  expect((await post(standin.forum, editor)).body).toBe('old');
  await expect(page.locator('.feedcommenttext')).toHaveCount(2);
  await expect(editor.source).toHaveValue('new');
});

test('formatting that an unknown editor drops is named', async ({ page }) => {
  const editor = await openComposer(page, PLACES.trailblazer);
  await editor.markdown.click();
  await editor.source.fill('an <u>important</u> word');
  await expect(page.getByRole('alert').filter({ hasText: 'does not keep underlining' })).toBeVisible();
});
