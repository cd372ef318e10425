import { findBrowser } from '../../../scripts/find-browser.ts';

export default function findBrowserOnce() {
  process.env.ORGSIDE_BROWSER = findBrowser();
}
