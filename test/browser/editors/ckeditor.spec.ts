import { CKEDITOR_VERSIONS } from '../../standin/forum/ckeditor.ts';
import { openAskForm, openReply, post } from '../support/forum.ts';
import { expect, test } from '../support/test.ts';

const RICH =
  '<div style="text-align: center;"><font color="#ff0000">Red</font> and <b>bold</b></div>' +
  '<pre class="ckeditor_codeblock">if (a &lt; b) {\n    x__c = 1;\n}</pre>two<br>lines';

for (const version of CKEDITOR_VERSIONS) {
  test(`CKEditor ${version}: the post button always sends the current source`, async ({ page, standin }) => {
    Object.assign(standin.forum, { ckeditor: version, waitsForText: true });
    const editor = await openReply(page);
    await editor.markdown.click();
    await expect(editor.markdown).toHaveAttribute('aria-pressed', 'true');
    await expect(editor.source).toBeFocused();
    await expect(page.locator('.cke_chrome')).toBeHidden();

    await test.step('by mouse, once the site has enabled the button', async () => {
      await page.keyboard.type('Use **maps**');
      expect((await post(standin.forum, editor)).body).toContain('Use <b>maps</b>');
      await expect(editor.source).toHaveValue('');
    });

    await test.step('by keyboard', async () => {
      await editor.source.pressSequentially('by *keys*');
      await page.keyboard.press('Control+Enter');
      await expect.poll(() => standin.forum.posts[1]?.body).toContain('by <i>keys</i>');
      await expect(editor.source).toHaveValue('');
    });

    await test.step('by a script that only reads the editor, in the task of the last edit', async () => {
      await editor.source.fill('A long post. '.repeat(1500));
      const html = await editor.source.evaluate(() => {
        document.execCommand('insertText', false, 'The end');
        return forum.editor().getData();
      });
      expect(html).toContain('A long post. The end');
    });
  });

  test(`CKEditor ${version}: switching loses nothing`, async ({ page, standin }) => {
    standin.forum.ckeditor = version;
    const editor = await openReply(page);
    await editor.setHtml(RICH);
    const before = await editor.getHtml();

    await editor.markdown.click();
    await expect(editor.source).toHaveValue(/```/);
    await editor.markdown.click();
    await expect(editor.source).toBeHidden();
    expect(await editor.getHtml()).toBe(before);

    await test.step('an edit that is taken back is no edit', async () => {
      await editor.markdown.click();
      await page.keyboard.type('x');
      expect(await editor.getHtml()).not.toBe(before);
      await page.keyboard.press('Backspace');
      await editor.markdown.click();
      expect(await editor.getHtml()).toBe(before);
    });

    await test.step('the source keeps its own spelling, and the editor can undo the whole visit', async () => {
      await editor.markdown.click();
      await editor.source.fill('+ one');
      await page.keyboard.type(' _two_');
      await editor.markdown.click();
      await expect(editor.body.locator('li')).toHaveText('one two');
      await editor.markdown.click();
      await expect(editor.source).toHaveValue('+ one _two_');
      await editor.markdown.click();
      await page.keyboard.press('Control+z');
      await expect.poll(editor.getHtml).toBe(before);
    });
  });
}

test('a form sends the current source, also when a script submits it', async ({ page, standin }) => {
  const editor = await openAskForm(page);
  await editor.title.fill('Limits');
  await editor.markdown.click();
  await editor.source.evaluate(() => {
    document.execCommand('insertText', false, 'Is it `100`?');
    document.querySelector('form').submit();
  });
  await expect.poll(() => standin.forum.posts).toHaveLength(1);
  expect(standin.forum.posts[0]).toMatchObject({
    title: 'Limits',
    body: expect.stringContaining('<code>100</code>'),
  });
});

test('the mode is remembered, for a recreated editor and after a reload', async ({ page, worker }) => {
  const stored = () => worker.evaluate(async () => (await chrome.storage.local.get()).markdownMode);
  const editor = await openReply(page);
  await editor.markdown.click();
  await page.keyboard.type('**kept**');
  await expect.poll(stored).toBe(true);
  await editor.recreate({ keepText: true });
  await expect(editor.source).toHaveValue('**kept**');
  await expect(editor.markdown).toHaveCount(1);

  await openReply(page);
  await expect(editor.source).toBeFocused();
  await editor.markdown.click();
  await expect.poll(stored).toBe(false);
  await openReply(page);
  await expect(editor.markdown).toHaveAttribute('aria-pressed', 'false');
});

test('past the limits nothing is converted, posted or changed', async ({ page, standin }) => {
  const editor = await openReply(page);
  const alert = page.getByRole('alert').filter({ hasText: 'to convert' });

  await editor.setHtml(`${'<blockquote>'.repeat(120)}deep${'</blockquote>'.repeat(120)}`);
  const deep = await editor.getHtml();
  await editor.markdown.click();
  await expect(alert).toContainText('100 levels');
  await expect(editor.markdown).toHaveAttribute('aria-pressed', 'false');
  expect(await editor.getHtml()).toBe(deep);

  await editor.setHtml('earlier');
  await editor.markdown.click();
  const long = 'word '.repeat(40_001);
  await editor.source.fill(long);
  await editor.postButton.click();
  await expect(alert.filter({ hasText: 'Nothing was posted' })).toContainText('200,000');
  await editor.markdown.click();
  await expect(editor.source).toHaveValue(long);
  expect(await editor.getHtml()).toBe('earlier');
  expect(standin.forum.posts).toEqual([]);
});
