import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeOrg } from '../../fixtures/write-org.ts';
import { objectManagerUrl } from '../../standin/setup/site.ts';
import { expect, test } from '../support/test.ts';

export const overviewButton = (page) => page.getByRole('button', { name: 'Trigger overview' });
export const frameElement = (page) => page.locator('iframe[title="Trigger overview"]');
export const apiRequests = (standin) => standin.requests.filter(({ url }) => url.includes('/services/'));

/** A `test` whose stand-in serves these files as its org. */
export function testWithOrg(files) {
  return test.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    orgFolder: async ({}, use) => {
      const folder = writeOrg(mkdtempSync(join(tmpdir(), 'orgside-org-')), files);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
  });
}

/** Opens the drawer on an object's page, without waiting for the org. */
export async function openPanel(page, object) {
  await page.goto(objectManagerUrl(object));
  await overviewButton(page).click();
  return frameElement(page).contentFrame();
}

export async function expectReady(panel, label) {
  await expect(panel.getByRole('banner').getByRole('status')).toHaveText(
    `The overview of ${label} is ready.`,
  );
}

export async function openOverview(page, object, label = object) {
  const panel = await openPanel(page, object);
  await expectReady(panel, label);
  return panel;
}

export const step = (panel, title) =>
  panel
    .getByRole('tabpanel')
    .getByRole('listitem')
    .filter({ has: panel.getByRole('heading', { name: title, exact: true }) });

export const count = (panel, title) => panel.locator('.counts > div', { hasText: title }).locator('.figure');

export async function exportAs(page, panel, format) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    panel.getByRole('button', { name: `Export as ${format}` }).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

/** Holds back the API requests whose address or body matches, until `release`. */
export function holdRequests(standin, pattern) {
  const held = [];
  const gate = new AbortController();
  const released = once(gate.signal, 'abort');
  standin.override(async (request) => {
    if (!request.url.includes('/services/')) return;
    if (!pattern.test(decodeURIComponent(request.url + (await request.clone().text())))) return;
    held.push(request);
    await released;
  });
  return { held, release: () => gate.abort() };
}
