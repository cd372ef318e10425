import { SETTINGS_GIVEN, SETTINGS_WANTED } from '../../shared/ckeditor-config.ts';
import type { CkeditorSettings } from '../../shared/settings.ts';

const PATIENCE_MS = 3000;

/** Asks the loader, since the page's world cannot read settings. Null leaves the site's config as it is. */
export function requestSettings(): Promise<CkeditorSettings | null> {
  return new Promise((resolve) => {
    document.addEventListener(
      SETTINGS_GIVEN,
      (event) => resolve(JSON.parse((event as CustomEvent<string>).detail)),
      { once: true },
    );
    // A page that was open when the extension was reloaded has no loader to answer.
    setTimeout(resolve, PATIENCE_MS, { extraButtons: [], config: {}, configUrl: '' });
    document.dispatchEvent(new Event(SETTINGS_WANTED));
  });
}
