import { composerIn, openComposer, PLACES } from '../support/communities.ts';
import { controlsIn, post } from '../support/forum.ts';
import { expect, test } from '../support/test.ts';

const MENTION =
  '<span class="ql-chatter-mention" contenteditable="false" data-mention="005F0000001AbCd">@[Support Team]</span>';

test('Chatter gets only its own tags, keeps a mention, and has a bar for each editor', async ({
  page,
  standin,
}) => {
  const site = Object.assign(standin.communities, { editor: 'snippets' });
  const publisher = await openComposer(page, PLACES.chatter);
  const comment = await composerIn(page.getByRole('region', { name: 'Write a comment' }));
  await expect(controlsIn(page).markdown).toHaveCount(2);

  await publisher.body.evaluate(
    (body, html) => body.parentElement.__quill.clipboard.dangerouslyPasteHTML(html, 'user'),
    `<p>Hello ${MENTION} there</p>`,
  );
  await publisher.markdown.click();
  await expect(comment.source).toBeHidden();
  await page.keyboard.insertText('\n\n# Plan\n\n```\nx < 1\n```');
  const { body } = await post(site, publisher);
  expect(body).toContain('data-mention="005F0000001AbCd"');
  expect(body).toContain('<strong>Plan</strong>');
  expect(body).toMatch(/<pre class="ql-codesnippet" data-code="x (<|&lt;) 1"/);
  await expect(comment.body).toHaveText('');
});

test("a record's fields keep headings, and one Save sends both", async ({ page, standin }) => {
  const site = Object.assign(standin.communities, { editor: 'quill2', shadow: false });
  await page.goto(PLACES.record);
  for (const name of ['Analysis__c', 'Resolution__c']) {
    const field = await composerIn(page.getByRole('group', { name }));
    if (name === 'Analysis__c') await field.markdown.click();
    await field.source.fill(`## ${name}`);
  }
  expect(await post(site, { postButton: page.locator('.post') })).toMatchObject({
    Analysis__c: '<h2>Analysis__c</h2>',
    Resolution__c: '<h2>Resolution__c</h2>',
  });
});

test('Classic, Visualforce and the email two frames deep', async ({ page, standin, saveSettings }) => {
  const site = standin.communities;
  await saveSettings({ markdownMode: true, configRedirect: false });
  for (const address of [PLACES.classic, PLACES.visualforce]) {
    await page.goto(address);
    const { source } = controlsIn(page);
    await expect(source).toHaveCount(2);
    await source.first().fill('**why**');
    await source.last().fill('*how*');
    const saved = await post(site, { postButton: page.getByRole('button', { name: 'Save' }) });
    expect(saved.Analysis__c).toContain('<b>why</b>');
    expect(saved.Resolution__c).toContain('<i>how</i>');
  }

  await page.goto(PLACES.email);
  await controlsIn(page.frameLocator('iframe')).source.pressSequentially('Dear `all`');
  const sent = await post(site, { postButton: page.getByRole('button', { name: 'Send' }) });
  expect(sent.body).toContain('Dear <code>all</code>');
});

test("a community's plain textarea gets spellcheck but no Markdown, and an org's gets nothing", async ({
  page,
  standin,
}) => {
  Object.assign(standin.communities, { editor: 'textarea', lazy: false });
  const editor = await openComposer(page, PLACES.question);
  await editor.spellcheck.click();
  await expect(editor.body).toHaveJSProperty('spellcheck', false);
  await expect(editor.markdown).toHaveCount(0);

  const inOrg = await openComposer(page, PLACES.chatter);
  await inOrg.body.click();
  await page.evaluate(() =>
    document.querySelector('h1').insertAdjacentHTML('afterend', '<div contenteditable></div>'),
  );
  await expect(controlsIn(page).markdown).toHaveCount(1);
  await expect(page.locator('orgside-bar')).toHaveCount(1);
});
