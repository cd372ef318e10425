import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import manifest from '../../../manifest.json' with { type: 'json' };

export const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));

/** Chrome's rule: the first 32 hex digits of the key's SHA-256, written with the letters a to p. */
export const EXTENSION_ID = createHash('sha256')
  .update(Buffer.from(manifest.key, 'base64'))
  .digest('hex')
  .slice(0, 32)
  .replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 16)));

export const extensionUrl = (path) => `chrome-extension://${EXTENSION_ID}/${path}`;

const DISABLED_FEATURES = [
  // Chrome prepares its address bar's pages at start-up, which is two fifths of a short test's CPU time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'InitialWebUI',
  // This list replaces Playwright's, so it repeats what Playwright needs to drive a page, and to keep Chrome quiet.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'HttpsUpgrades',
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** Opens Chromium with the built extension (or none, for `extension: null`). Every host name leads to the stand-in. */
export async function launchBrowser({ standin, profile = '', extension = DIST, args = [], ...options }) {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: process.env.ORGSIDE_BROWSER,
    viewport: { width: 1280, height: 800 },
    args: [
      ...(extension ? [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`] : []),
      `--host-resolver-rules=MAP * 127.0.0.1:${standin.port}`,
      '--no-proxy-server',
      '--ignore-certificate-errors',
      '--disable-quic',
      `--disable-features=${DISABLED_FEATURES}`,
      '--enable-unsafe-extension-debugging',
      ...(options.headless === false ? [] : ['--disable-gpu']),
      ...args,
    ],
    ...options,
  });
  if (extension) await (await serviceWorkerOf(context)).evaluate(redirectIsSettled);
  return context;
}

/** Runs in the service worker, which writes its rules a moment after the extension is installed. */
async function redirectIsSettled() {
  while (!globalThis.chrome?.storage) await new Promise((resolve) => setTimeout(resolve, 20));
  const { configRedirect = true } = await chrome.storage.local.get('configRedirect');
  while (configRedirect && (await chrome.declarativeNetRequest.getDynamicRules()).length === 0)
    await new Promise((resolve) => setTimeout(resolve, 20));
}

export async function serviceWorkerOf(context) {
  return context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker');
}
