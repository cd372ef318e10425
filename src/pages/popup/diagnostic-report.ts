import browser from 'webextension-polyfill';
import type { EditorReport } from '../../shared/diagnostics.ts';
import { FEATURES, isFeatureOn, readSettings } from '../../shared/settings.ts';
import { siteKind } from '../../shared/sites.ts';

/** For a public bug report: it names neither the customer's domain nor the page, and holds none of the user's text. */
export async function diagnosticReport(tabId: number, host: string): Promise<string> {
  const settings = await readSettings();
  const frames = await browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    func: () => globalThis.orgsideEditorReports?.() ?? [],
  });
  const report = {
    orgside: browser.runtime.getManifest().version,
    browser: navigator.userAgent,
    site: siteKind(host) === 'forum' ? host : siteKind(host),
    features: Object.fromEntries(FEATURES.map((feature) => [feature, isFeatureOn(settings, host, feature)])),
    ownCkeditorConfig: {
      buttons: settings.ckeditor.extraButtons,
      settings: Object.keys(settings.ckeditor.config),
      file: settings.ckeditor.configUrl !== '',
    },
    editors: frames.flatMap(({ frameId, result }) =>
      ((result ?? []) as EditorReport[]).map(({ editor, details }) => ({
        editor,
        inFrame: frameId !== 0,
        ...details,
      })),
    ),
  };
  return JSON.stringify(report, null, 2);
}
