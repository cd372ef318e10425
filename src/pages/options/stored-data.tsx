import { useState } from 'preact/hooks';
import { clearOrgCache } from '../../org-door/cache-store.ts';

export function StoredData() {
  const [status, setStatus] = useState('');
  const clear = () =>
    clearOrgCache().then(
      () => setStatus('Cleared.'),
      (error: Error) => setStatus(`Not cleared: ${error.message}`),
    );
  return (
    <section class="card">
      <h2>Kept in this browser</h2>
      <div class="row spread">
        <p>
          <strong>Drafts</strong>
          <span class="muted">Search, export or delete them, and choose how long they are kept.</span>
        </p>
        <a class="button" href="/src/pages/drafts/index.html">
          Open drafts
        </a>
      </div>
      <div class="row spread">
        <p>
          <strong>Org cache</strong>
          <span class="muted">Apex source and traces, kept so that the overview opens faster.</span>
        </p>
        <div class="row">
          <span role="status">{status}</span>
          <button type="button" class="button" onClick={clear}>
            Clear cache
          </button>
        </div>
      </div>
    </section>
  );
}
