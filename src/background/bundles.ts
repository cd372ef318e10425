import browser, { type Scripting } from 'webextension-polyfill';
import { type Bundle, loadBundle } from '../shared/bundles.ts';
import { serve } from '../shared/messages.ts';

/** In order: the editor adapters must be listening in the page's world before the bar asks for them. */
const SCRIPTS: Record<Bundle, { file: string; world: Scripting.ExecutionWorld }[]> = {
  writing: [
    { file: 'injected/editors.js', world: 'MAIN' },
    { file: 'injected/writing.js', world: 'ISOLATED' },
  ],
  overview: [{ file: 'injected/overview.js', world: 'ISOLATED' }],
};

export function serveBundles(): void {
  serve(loadBundle, async (bundle, sender) => {
    // The document, not the frame, which may have navigated since it asked.
    const { documentId } = sender as { documentId?: string };
    if (sender.tab?.id === undefined || !documentId)
      throw new Error('Only a page in a tab can load a feature.');
    const target = { tabId: sender.tab.id, documentIds: [documentId] };
    for (const { file, world } of SCRIPTS[bundle]) {
      await browser.scripting.executeScript({ target, files: [file], world, injectImmediately: true });
    }
  });
}
