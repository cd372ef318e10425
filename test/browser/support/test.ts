import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { startStandin } from '../../standin/server.ts';
import { launchBrowser, serviceWorkerOf } from './launch.ts';

export { expect };

/** Each test gets its own stand-in, and its own browser profile with the built extension. */
export const test = base.extend({
  /** The source folder that the stand-in serves as an org; the demo org by default. */
  orgFolder: [undefined, { option: true }],

  standin: async ({ orgFolder }, use) => {
    const standin = await startStandin({ orgFolder });
    await use(standin);
    await standin.close();
  },

  context: async ({ standin, colorScheme }, use) => {
    const context = await launchBrowser({ standin, colorScheme });
    await use(context);
    await context.close();
  },

  page: async ({ context }, use) => {
    await use(context.pages()[0] ?? (await context.newPage()));
  },

  worker: async ({ context }, use) => {
    await use(await serviceWorkerOf(context));
  },

  saveSettings: async ({ worker }, use) => {
    await use((changes) => worker.evaluate((values) => chrome.storage.local.set(values), changes));
  },
});

/** Checks the page, or only the part that `selector` matches. */
export async function expectAccessible(page, selector) {
  const axe = new AxeBuilder({ page });
  const { violations } = await (selector ? axe.include(selector) : axe).analyze();
  expect(violations.map(({ id, nodes }) => ({ id, nodes: nodes.map((node) => node.html) }))).toEqual([]);
}
