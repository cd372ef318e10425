import { EXTENSION_ID, extensionUrl, serviceWorkerOf } from './launch.ts';

/**
 * Clicks the extension's toolbar button over the active page, which grants `activeTab`. Playwright cannot drive the
 * bubble that opens, so this gives the same page in a background tab, where it sees the same active tab.
 */
export async function openPopup(page) {
  const context = page.context();
  const devtools = await context.browser().newBrowserCDPSession();
  const { targetInfos } = await devtools.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const { targetId } = targetInfos.find(({ url }) => url === page.url());
  await devtools.send('Extensions.triggerAction', { id: EXTENSION_ID, targetId });

  const worker = await serviceWorkerOf(context);
  const [popup] = await Promise.all([
    context.waitForEvent('page'),
    worker.evaluate(
      (url) => chrome.tabs.create({ url, active: false }),
      extensionUrl('src/pages/popup/index.html'),
    ),
  ]);
  await popup.getByRole('heading', { name: 'Orgside' }).waitFor();
  return popup;
}
