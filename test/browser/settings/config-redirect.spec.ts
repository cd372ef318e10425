import { openReply } from '../support/forum.ts';
import { extensionUrl } from '../support/launch.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const OPTIONS = extensionUrl('src/pages/options/index.html');
const OWN_FILE = 'https://developer.salesforce.com/resource/EditorConfig';

const button = (page, name) => page.locator(`.cke_button__${name}`);
const problems = (page) => page.locator('.cke').getByRole('status');
const ruleCount = (worker) =>
  worker.evaluate(async () => (await chrome.declarativeNetRequest.getDynamicRules()).length);
const own = (changes) => ({ ckeditor: { extraButtons: [], config: {}, configUrl: '', ...changes } });
const script = (source) => new Response(source, { headers: { 'content-type': 'text/javascript' } });

async function expectWorkingEditor(page) {
  const editor = await openReply(page);
  await editor.body.pressSequentially('ok');
  expect(await editor.getHtml()).toContain('ok');
  await expect(button(page, 'sfdccodeblock')).toBeVisible();
  await expect(button(page, 'source')).toBeVisible();
}

for (const version of ['4.5.7', '4.22.1']) {
  test(`CKEditor ${version} keeps the site's config, and gains Source and the spellchecker`, async ({
    page,
    standin,
    saveSettings,
  }) => {
    // With the bar's own toggle off, only the config can bring the spellchecker back.
    await saveSettings({ sites: { 'developer.salesforce.com': { spellcheck: false } } });
    Object.assign(standin.forum, {
      ckeditor: version,
      pathPrefix: '/forums/static/111213',
      editorOptions: { disableNativeSpellChecker: true },
    });
    const editor = await openReply(page);
    await expect(editor.body).toHaveJSProperty('spellcheck', true);
    await expect(button(page, 'sfdccodeblock')).toBeVisible();

    await editor.setHtml('<b>bold</b>');
    await button(page, 'source').click();
    await expect(page.locator('textarea.cke_source')).toHaveValue('<b>bold</b>');

    await editor.recreate();
    await expect(button(page, 'source')).toHaveCount(1);
    await expect(problems(page)).toHaveCount(0);
  });
}

test("the site's other toolbars keep their buttons, and none gets Source twice", async ({
  page,
  standin,
}) => {
  for (const [toolbar, ownButton] of [
    ['Email', 'unlink'],
    ['Knowledge', 'table'],
  ]) {
    standin.forum.editorOptions = { toolbar };
    await openReply(page);
    await expect(button(page, ownButton)).toBeVisible();
    await expect(button(page, 'source')).toHaveCount(1);
  }
});

test('switching it off removes the rules, and switching it on brings them back', async ({
  page,
  worker,
  standin,
}) => {
  await page.goto(OPTIONS);
  await page.getByRole('switch', { name: 'Better CKEditor config' }).uncheck();
  await expect.poll(() => ruleCount(worker)).toBe(0);
  await openReply(page);
  await expect(button(page, 'sfdccodeblock')).toBeVisible();
  await expect(button(page, 'source')).toHaveCount(0);
  expect(standin.requests.filter(({ url }) => url.includes('orgside'))).toEqual([]);

  await page.goto(OPTIONS);
  await page.getByRole('switch', { name: 'Better CKEditor config' }).check();
  await expect.poll(() => ruleCount(worker)).toBe(2);
  await expectWorkingEditor(page);
});

test('switching it off for one site leaves the others', async ({ page, saveSettings }) => {
  await saveSettings({ sites: { 'developer.salesforce.com': { configRedirect: false } } });
  await openReply(page);
  await expect(button(page, 'source')).toHaveCount(0);
  await openReply(page, 'https://success.salesforce.com/answers?id=906F0000000AbCd');
  await expect(button(page, 'source')).toBeVisible();
});

test("the options page checks the user's settings, and the editor gets them", async ({ page }) => {
  await page.goto(OPTIONS);
  const json = page.getByLabel('Settings as JSON');
  const save = page.getByRole('button', { name: 'Save' });
  await page.getByLabel('Maximize').check();
  await page.getByLabel('Other buttons').fill('TextColor');
  await json.fill('{ "height": 333, ');
  await page.getByLabel('Address of your own config file').fill('http://example.com/config.js');
  await save.click();
  await expect(json).toHaveAccessibleDescription(/This is not JSON/);
  await expect(page.getByText('must be a whole one that starts with https://')).toBeVisible();
  await expect(json).toHaveValue('{ "height": 333, ');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }

  await json.fill('{ "height": 333, "extraPlugins": "colorbutton", "enterMode": 1 }');
  await page.getByLabel('Address of your own config file').clear();
  await save.click();
  await expect(page.getByText('Saved. Reload')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Maximize')).toBeChecked();
  await expect(page.getByLabel('Other buttons')).toHaveValue('TextColor');

  const editor = await openReply(page);
  for (const name of ['maximize', 'textcolor', 'sfdccodeblock'])
    await expect(button(page, name)).toBeVisible();
  await expect(page.locator('.cke_contents')).toHaveCSS('height', '333px');
  await editor.body.pressSequentially('one\ntwo');
  expect(await editor.getHtml()).toMatch(/<p>one<\/p>\s*<p>two<\/p>/);
});

test("the user's own file adds to the site's config", async ({ page, standin, saveSettings }) => {
  const file = `CKEDITOR.editorConfig = (config) => {
    config.height = 222;
    config.extraPlugins = 'selectall';
    config.toolbar = config.toolbar_ServiceCommunity.concat([['SelectAll']]);
  };`;
  standin.override(({ url }) => (url.startsWith(OWN_FILE) ? script(file) : undefined));
  // A copy of Salesforce's file keeps its name, and must not be redirected in its turn.
  await saveSettings(own({ configUrl: `${OWN_FILE}/sfdc-config.js` }));
  await expectWorkingEditor(page);
  await expect(button(page, 'selectall')).toBeVisible();
  await expect(page.locator('.cke_contents')).toHaveCSS('height', '222px');
  await expect(problems(page)).toHaveCount(0);
});

const configuring = (body) => () => script(`CKEDITOR.editorConfig = (config) => { ${body} };`);
const BROKEN_FILES = [
  [() => new Response('', { status: 404 }), 'could not be reached'],
  [() => new Promise(() => {}), 'could not be reached in time'],
  [() => script('CKEDITOR.editorConfig = {{'), 'syntax error'],
  [configuring('config.toolbar = []; throw new Error("<b>oops</b>");'), '<b>oops</b>'],
  [configuring('config.extraPlugins = "nosuchplugin";'), 'no plugin "nosuchplugin"'],
  [configuring('config.skin = "nosuchskin"; config.toolbar = 7;'), '"skin" belongs to the site'],
  [configuring('config.removePlugins = "wysiwygarea";'), 'without which there is no editor'],
  [configuring('config.format_tags = "p;nosuchtag";'), 'plugin "format" failed'],
  [
    configuring(
      `CKEDITOR.plugins.add('faulty', { init() { throw new Error('bad plugin'); } }); config.extraPlugins = 'faulty';`,
    ),
    'bad plugin',
  ],
];

test('a broken or unreachable file leaves a working editor, which says what was wrong', async ({
  page,
  standin,
  saveSettings,
}) => {
  standin.override(({ url }) =>
    url.startsWith(OWN_FILE) ? BROKEN_FILES[url.split('?')[1]][0]() : undefined,
  );
  for (const [index, [, cause]] of BROKEN_FILES.entries()) {
    await test.step(cause, async () => {
      await saveSettings(own({ configUrl: `${OWN_FILE}?${index}` }));
      await expectWorkingEditor(page);
      await expect(problems(page)).toContainText(cause);
    });
  }
});

test('a button that the editor lacks is reported', async ({ page, saveSettings }) => {
  await saveSettings(own({ extraButtons: ['Teleport'] }));
  await expectWorkingEditor(page);
  await expect(problems(page)).toContainText('no button "Teleport"');
});
