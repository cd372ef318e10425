import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { apiHostOf } from '../../org/hosts.ts';
import { addedSites, isBuiltInSite, patternFor } from '../../shared/added-sites.ts';
import { diagnosticReport } from './diagnostic-report.ts';
import { FeatureSwitches } from './feature-switches.tsx';

export interface Site {
  tabId: number;
  host: string;
}

export function SiteControls({ tabId, host }: Site) {
  const [enabled, setEnabled] = useState<boolean>();
  const [status, setStatus] = useState('');
  const builtIn = isBuiltInSite(host);
  // A government or China org serves its API from a second host.
  const origins = [...new Set([host, apiHostOf(host) ?? host])].map(patternFor);

  useEffect(
    () => void addedSites().then((added) => setEnabled(builtIn || added.includes(host))),
    [host, builtIn],
  );

  async function enable() {
    const granted = await browser.permissions.request({ origins });
    setEnabled(granted);
    setStatus(
      granted ? 'Enabled. Reload the page to start.' : 'Chrome did not give Orgside access to this site.',
    );
  }

  async function disable() {
    await browser.permissions.remove({ origins });
    setEnabled(false);
    setStatus('Disabled from the next time that the page loads. Its drafts are kept.');
  }

  async function copyReport() {
    await navigator.clipboard.writeText(await diagnosticReport(tabId, host));
    setStatus('Copied. The report holds none of your text.');
  }

  const act = (action: () => Promise<void>) => () =>
    action().catch((error: Error) => setStatus(`That failed: ${error.message}`));

  if (enabled === undefined) return null;
  return (
    <>
      {enabled ? (
        <>
          <FeatureSwitches host={host} />
          <div class="site-actions">
            <button type="button" onClick={act(copyReport)}>
              Copy diagnostic report
            </button>
            {!builtIn && (
              <button type="button" onClick={act(disable)}>
                Disable on this site
              </button>
            )}
          </div>
        </>
      ) : (
        <>
          <p>Is this a Salesforce community on its own domain? Orgside runs here only if you allow it.</p>
          <button type="button" class="button primary" onClick={act(enable)}>
            Enable on this site
          </button>
        </>
      )}
      <p role="status" class="muted">
        {status}
      </p>
    </>
  );
}
