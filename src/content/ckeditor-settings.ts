import { SETTINGS_GIVEN, SETTINGS_WANTED } from '../shared/ckeditor-config.ts';
import { isFeatureOn, readSettings } from '../shared/settings.ts';
import { currentSite } from '../shared/sites.ts';

/** The replacement CKEditor config runs in the page's world, and asks here for the user's settings. */
export function answerCkeditorConfig(): void {
  document.addEventListener(SETTINGS_WANTED, async () => {
    const settings = await readSettings();
    const own = isFeatureOn(settings, currentSite(), 'configRedirect') ? settings.ckeditor : null;
    document.dispatchEvent(new CustomEvent(SETTINGS_GIVEN, { detail: JSON.stringify(own) }));
  });
}
