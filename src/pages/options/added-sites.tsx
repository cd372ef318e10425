import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { addedSites, patternFor } from '../../shared/added-sites.ts';

export function AddedSites() {
  const [hosts, setHosts] = useState<string[]>([]);
  useEffect(() => {
    const refresh = () => void addedSites().then(setHosts);
    browser.permissions.onAdded.addListener(refresh);
    browser.permissions.onRemoved.addListener(refresh);
    refresh();
  }, []);
  return (
    <section class="card">
      <h2>Communities on their own domains</h2>
      <p class="muted">
        To add one, open it and choose “Enable on this site” in Orgside's popup. The popup also switches each
        feature per site.
      </p>
      {hosts.map((host) => (
        <div class="row spread" key={host}>
          <code>{host}</code>
          <button
            type="button"
            class="button"
            aria-label={`Remove ${host}`}
            onClick={() => browser.permissions.remove({ origins: [patternFor(host)] })}
          >
            Remove
          </button>
        </div>
      ))}
    </section>
  );
}
