import { html } from 'hono/html';

const page = (title, kind, body) => html`<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="/setup-assets/setup.css">
    </head>
    <body class="${kind}">${body}</body>
  </html>`;

/** One shell for every address: lightning.js draws the page, and navigates without a reload. */
export const lightningPage = (objects) =>
  page(
    'Setup · Orgside stand-in',
    'lightning',
    html`<header>
        <strong>Setup</strong>
        <nav aria-label="Setup">
          <a href="/lightning/setup/SetupOneHome/home">Home</a>
          <a href="/lightning/setup/ObjectManager/home">Object Manager</a>
        </nav>
        <small>A local stand-in, not Salesforce</small>
      </header>
      <main data-objects="${JSON.stringify(objects)}"></main>
      <script type="module" src="/setup-assets/lightning.js"></script>`,
  );

const classicPath = ({ name, id }) =>
  id?.startsWith('01I') ? `/${id}` : `/p/setup/layout/LayoutFieldList?type=${name}&setupid=${name}Fields`;

export function classicPage(objects, url) {
  const shown = objects.find(
    ({ name, id }) => url.searchParams.get('type') === name || url.pathname.startsWith(`/${id}`),
  );
  const title = shown?.label ?? 'Classic Setup';
  return page(
    `${title} · Orgside stand-in`,
    'classic',
    html`<header><strong>Setup</strong><small>A local stand-in, not Salesforce</small></header>
      <main>
        <div class="title"><h1>${title}</h1></div>
        <nav aria-label="Objects">${objects.map((object) => html`<a href="${classicPath(object)}">${object.label}</a>`)}</nav>
        <section><p>${shown ? `API name: ${shown.name}` : 'Choose an object.'}</p></section>
      </main>`,
  );
}
