import { addressesOf, THREADS } from '../../standin/forum/threads.ts';
import { expect } from './test.ts';

export { addressesOf, THREADS };

export const THREAD_URL = addressesOf(THREADS[0])[0];
const ASK_URL = 'https://developer.salesforce.com/forums/ask';

/** Orgside's controls in a page, a frame or the part of one that holds a single editor. */
export const controlsIn = (scope) => ({
  markdown: scope.getByRole('button', { name: 'Markdown', exact: true }),
  spellcheck: scope.getByRole('button', { name: 'Spellcheck', exact: true }),
  restore: scope.getByRole('button', { name: 'Restore draft', exact: true }),
  source: scope.getByRole('textbox', { name: 'Markdown source', exact: true }),
});

/** The forum's one editor, with Orgside's controls, once CKEditor is ready. */
async function forumEditor(page) {
  const ready = () => page.waitForFunction(() => forum.editor()?.status === 'ready');
  await ready();
  return {
    ...controlsIn(page),
    /** The rich editable. */
    body: page.frameLocator('.cke_wysiwyg_frame').locator('body'),
    /** The question's title, on the ask form. */
    title: page.getByRole('textbox', { name: 'Question', exact: true }),
    postButton: page.locator('.actions input'),
    getHtml: () => page.evaluate(() => forum.editor().getData()),
    setHtml: (html) =>
      page.evaluate((data) => new Promise((done) => forum.editor().setData(data, () => done())), html),
    destroy: () => page.evaluate(() => forum.destroyEditor()),
    /** Destroys the editor and makes a new one, which is empty unless `{ keepText: true }`. */
    async recreate(options) {
      await page.evaluate((given) => forum.recreateEditor(given), options);
      await ready();
    },
  };
}

/** Opens a thread's reply area. With `null` for the address, that of the thread which the page shows. */
export async function openReply(page, address = THREAD_URL) {
  if (address) await page.goto(address);
  await page.locator('.cxcommentplaceholderaction').click();
  return forumEditor(page);
}

export async function openAskForm(page) {
  await page.goto(ASK_URL);
  return forumEditor(page);
}

/** Presses a post button, and gives what the site (`standin.forum` or `standin.communities`) then received. */
export async function post(site, { postButton }) {
  const before = site.posts.length;
  await postButton.click();
  await expect.poll(() => site.posts.length).toBe(before + 1);
  return site.posts.at(-1);
}
