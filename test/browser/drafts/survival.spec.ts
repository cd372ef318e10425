import { once } from 'node:events';
import { addressesOf, openAskForm, openReply, THREAD_URL, THREADS } from '../support/forum.ts';
import { launchBrowser } from '../support/launch.ts';
import { expect, test } from '../support/test.ts';
import {
  ANSWER,
  expectNoOffer,
  expectReady,
  expectRestored,
  expectSaved,
  expectStored,
  statusIn,
  typeReply,
} from './helpers.ts';

test.describe('straight after a keystroke, nothing is lost to', () => {
  test('closing the tab', async ({ context }) => {
    const page = await context.newPage();
    await typeReply(page, ANSWER);
    await page.close();
    await expectRestored(await context.newPage(), ANSWER);
  });

  test('closing the tab in Markdown mode', async ({ context }) => {
    const page = await context.newPage();
    const editor = await openReply(page);
    await editor.markdown.click();
    await editor.source.pressSequentially('Use a **map**');
    await page.close();
    const reopened = await openReply(await context.newPage());
    await reopened.restore.click();
    await expect(reopened.source).toHaveValue('Use a **map**');
  });

  test('closing the tab of a post so long that its keys are stored after the paint', async ({ context }) => {
    const page = await context.newPage();
    const editor = await openReply(page);
    const long = 'A line of a long answer.\n'.repeat(500);
    await editor.markdown.click();
    await editor.source.fill(long);
    // With the page's timers stopped, only the closing can send the last key.
    await (await context.newCDPSession(page)).send('Emulation.setVirtualTimePolicy', { policy: 'pause' });
    await page.keyboard.insertText('!');
    await page.close();
    const reopened = await openReply(await context.newPage());
    await reopened.restore.click();
    await expect(reopened.source).toHaveValue(`${long}!`);
  });

  test('a navigation or a reload', async ({ page }) => {
    await typeReply(page, ANSWER);
    await page.goto('https://developer.salesforce.com/forums/login');
    const editor = await expectRestored(page, ANSWER);
    await editor.body.press('ControlOrMeta+End');
    await page.keyboard.type('!!');
    await page.reload();
    await expectRestored(page, `${ANSWER}!!`, null);
  });

  test('a single-page navigation', async ({ page }) => {
    await typeReply(page, ANSWER);
    await page.evaluate(
      (url) => location.assign(`${location.search}${new URL(url).hash}`),
      addressesOf(THREADS[1])[2],
    );
    await expect(page.getByRole('heading', { name: THREADS[1].title })).toBeVisible();
    await openReply(page, null);
    await expectNoOffer(page);
    await page.evaluate((url) => location.assign(new URL(url).hash), addressesOf(THREADS[0])[2]);
    await expect(page.getByRole('heading', { name: THREADS[0].title })).toBeVisible();
    await expectRestored(page, ANSWER, null);
  });

  test('a crashed tab', async ({ context }) => {
    const page = await context.newPage();
    const devtools = await context.newCDPSession(page);
    await typeReply(page, ANSWER);
    const crashed = once(page, 'crash');
    devtools.send('Page.crash').catch(() => {});
    await crashed;
    await expectRestored(await context.newPage(), ANSWER);
  });

  test('the editor being destroyed and recreated', async ({ page, worker }) => {
    const editor = await typeReply(page, ANSWER);
    await editor.recreate();
    await editor.restore.click();
    await expect(editor.body).toHaveText(ANSWER);

    // With its text, it goes on with the same draft.
    await editor.recreate({ keepText: true });
    await expectNoOffer(page);
    await editor.body.press('ControlOrMeta+End');
    await page.keyboard.type('!');
    await expectStored(worker, [`${ANSWER}!`]);
  });
});

test('the browser killed outright 400 ms after typing loses nothing', async ({ standin }, testInfo) => {
  const profile = testInfo.outputPath('profile');
  const doomed = await launchBrowser({ standin, profile });
  const devtools = await doomed.browser().newBrowserCDPSession();
  const page = doomed.pages()[0];
  // The first write also creates the database. Its time is not the subject here.
  await typeReply(page, ANSWER);
  await expectSaved(page);
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await page.keyboard.type(' only');
  await page.waitForTimeout(400);
  const closed = once(doomed, 'close');
  // The browser first, so that it cannot shut down in good order when its children go.
  for (const { id } of processInfo.toSorted((a, b) => (b.type === 'browser') - (a.type === 'browser'))) {
    try {
      process.kill(id, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  await closed;

  const revived = await launchBrowser({ standin, profile });
  try {
    await expectRestored(await revived.newPage(), `${ANSWER} only`);
  } finally {
    await revived.close();
  }
});

test('the service worker stopped while typing loses nothing', async ({ context, page }) => {
  const devtools = await context.newCDPSession(page);
  let stops = 0;
  devtools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    stops += versions.filter(({ runningStatus }) => runningStatus === 'stopped').length;
  });
  await typeReply(page, 'Start');
  await devtools.send('ServiceWorker.enable');
  for (const words of [' of a long', ' answer that', ' goes on']) {
    await Promise.all([page.keyboard.type(words), devtools.send('ServiceWorker.stopAllWorkers')]);
  }
  await expectSaved(page);
  expect(stops).toBeGreaterThan(0);
  await expectRestored(page, 'Start of a long answer that goes on');
});

for (const login of ['redirect', 'error']) {
  test(`a reply posted with an expired login that answers with ${login} is kept`, async ({
    page,
    standin,
  }) => {
    standin.forum.login = login;
    const editor = await typeReply(page, ANSWER);
    await editor.postButton.click();
    if (login === 'redirect') await page.waitForURL('**/login');
    else {
      await expect(page.getByText('Your session has expired')).toBeVisible();
      await expect(editor.restore).toBeVisible();
    }
    await expectRestored(page, ANSWER);
  });

  test(`a question posted with an expired login that answers with ${login} is kept`, async ({
    page,
    standin,
  }) => {
    standin.forum.login = login;
    let form = await openAskForm(page);
    await expectReady(page);
    await form.title.fill('Why 101?');
    await form.body.pressSequentially(ANSWER);
    await form.postButton.click();
    await expect(page.getByText(/Your session has (ended|expired)/)).toBeVisible();
    form = await openAskForm(page);
    await form.restore.click();
    await expect(form.body).toHaveText(ANSWER);
    await expect(form.title).toHaveValue('Why 101?');
  });
}

test('the same thread in two tabs keeps both texts', async ({ context, page }) => {
  const [first, second] = [await context.newPage(), await context.newPage()];
  await typeReply(first, 'From the first');
  await typeReply(second, 'From the second tab');
  await first.keyboard.type(' tab');
  await expectSaved(first);
  await Promise.all([first.close(), second.close()]);

  const editor = await expectRestored(page, 'From the first tab', THREAD_URL);
  await expect(editor.restore).toHaveAttribute('title', /19 characters/);
  await editor.restore.click();
  await expect(editor.body).toHaveText('From the second tab');
  await expect(editor.restore).toHaveAttribute('title', /18 characters/);
});

test('when the extension is reloaded under the page, the user is told', async ({ page, worker }) => {
  const editor = await typeReply(page, ANSWER);
  await expectSaved(page);
  const gone = once(worker, 'close');
  await worker.evaluate(() => void setTimeout(() => chrome.runtime.reload()));
  await gone;
  await expect(async () => {
    await page.keyboard.type('!');
    await expect(statusIn(page)).toHaveText('Not saved', { timeout: 1000 });
  }).toPass();
  await expect(page.getByRole('alert').getByText(/Orgside was updated or reloaded/)).toBeVisible();
  await expect(editor.body).toHaveText(new RegExp(`^${ANSWER}!+$`));
});

test('when the disk is full the user is told, and saving resumes once there is room', async ({
  page,
  worker,
}) => {
  const editor = await typeReply(page, ANSWER);
  await expectSaved(page);
  // The store has no quota that a test could lower, so the write fails as it does on a full disk.
  await worker.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.makeRoom = () => void Object.assign(IDBObjectStore.prototype, { put });
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Encountered full disk', 'QuotaExceededError');
    };
  });
  await page.keyboard.type('!');
  await expect(statusIn(page)).toHaveText('Not saved');
  const warning = page.getByRole('alert').getByText(/storage is full/);
  await expect(warning).toBeVisible();
  await expect(editor.body).toHaveText(`${ANSWER}!`);

  await worker.evaluate(() => makeRoom());
  await expectSaved(page);
  await expect(warning).toHaveCount(0);
  await expectStored(worker, [`${ANSWER}!`]);
});
