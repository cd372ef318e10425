import browser, { type Tabs } from 'webextension-polyfill';

const WAIT = 25_000;

/**
 * A new question is shown on another page, which may have no editor and so none of Orgside's scripts. For a while
 * after a post button is pressed, each page that the tab loads is given the one script that looks for the post.
 */
export function checkNextPage(tabId: number): void {
  function onUpdated(id: number, { status }: Tabs.OnUpdatedChangeInfoType): void {
    if (id !== tabId || status !== 'complete') return;
    // Refused on a host outside the extension's permissions, where there is nothing to find.
    browser.scripting.executeScript({ target: { tabId }, files: ['injected/landing.js'] }).catch(() => {});
  }
  browser.tabs.onUpdated.addListener(onUpdated);
  setTimeout(() => browser.tabs.onUpdated.removeListener(onUpdated), WAIT);
}
