export function StoredData() {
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
    </section>
  );
}
