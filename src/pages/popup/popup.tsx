import browser from 'webextension-polyfill';
import { type Site, SiteControls } from './site-controls.tsx';

export function Popup({ site }: { site: Site | undefined }) {
  return (
    <>
      <header>
        <img src="/icons/48.png" alt="" width="32" height="32" />
        <h1>Orgside</h1>
        <p class="muted">{site?.host ?? 'No site in this tab'}</p>
      </header>
      <main>
        {site ? (
          <SiteControls {...site} />
        ) : (
          <p>
            Orgside works in Salesforce's forums, communities and orgs. Open one to see its switches here.
          </p>
        )}
      </main>
      <footer>
        <a class="button" href="/src/pages/drafts/index.html" target="_blank" rel="noopener">
          Drafts
        </a>
        <button type="button" class="button" onClick={() => browser.runtime.openOptionsPage()}>
          Options
        </button>
      </footer>
    </>
  );
}
