// Only the classes that start with `cuf-`, `ql-` or `slds-`, and the frames' titles, are known from Salesforce.
import { html, raw } from 'hono/html';
import { ckeditorScript } from '../forum/ckeditor.ts';

const page = (brand, title, content) =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <title>${title} · ${brand}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/standin/community.css">
        <script type="module" src="/standin/community.js"></script>
      </head>
      <body>
        <header>${brand} <small>local stand-in</small></header>
        <main><h1>${title}</h1>${content}</main>
      </body>
    </html>`;

function quill({ editor = 'quill1', shadow, lazy }, name = 'body', tag = 'rich-editor') {
  const flags = [shadow && 'shadow', lazy && 'lazy'].filter(Boolean).join(' ');
  return raw(`<${tag} data-name="${name}" editor="${editor}" ${flags}></${tag}>`);
}

const composer = (label, fields, button, buttonClass = '') =>
  html`<div class="feed"></div>
    <section class="composer" aria-label="${label}">
      ${fields}
      <p class="error" role="alert" hidden></p>
      <div class="actions"><button type="button" class="post ${buttonClass}" disabled>${button}</button></div>
    </section>`;

export const question = (site) =>
  page(
    'Acme Help',
    'Bulk API job stays queued',
    html`<p>My job has been queued for an hour. Is there a limit on parallel jobs?</p>
      ${composer('Your answer', quill(site), 'Answer', 'cuf-commentSubmit')}`,
  );

export const ask = (site) => {
  const title = html`<textarea class="cuf-questionTitleField" data-name="title" aria-label="Question" rows="1"></textarea>`;
  return page(
    'Acme Help',
    'Ask a question',
    composer('Your question', [title, quill(site)], 'Ask', 'cuf-publisherShareButton'),
  );
};

export const trailblazer = ({ editor = 'prosemirror' }) =>
  page(
    'Trailblazer Community',
    'Flow or trigger for a roll-up?',
    html`<p>We need a count of open cases on the account. Which would you use?</p>
      ${composer('Your reply', quill({ editor }), 'Reply')}`,
  );

export const chatter = (site) =>
  page('Acme', 'Chatter', [
    composer('Share an update', quill(site), 'Share', 'cuf-publisherShareButton'),
    composer('Write a comment', quill(site), 'Comment', 'cuf-commentSubmit'),
  ]);

export const record = (site) => {
  const fields = ['Analysis__c', 'Resolution__c'].map(
    (name) =>
      html`<div role="group" aria-label="${name}"><h2>${name}</h2>${quill(site, name, 'lightning-input-rich-text')}</div>`,
  );
  return page('Acme', 'Case 00001026', composer('Edit', fields, 'Save'));
};

export const email = () =>
  page(
    'Acme',
    'Email on case 00001026',
    html`<section class="composer" aria-label="Email">
        <iframe title="CK Editor Container" src="/standin/email-editor"></iframe>
        <div class="actions"><button type="button" class="send">Send</button></div>
      </section>`,
  );

const ckeditors = (toolbar) =>
  raw(`${ckeditorScript('4.x')}<script>
    for (const textarea of document.querySelectorAll('textarea')) {
      CKEDITOR.replace(textarea, { customConfig: 'sfdc-config.js', toolbar: '${toolbar}', language: 'en', title: 'Email Body', height: 120 });
    }
  </script>`);

export const emailEditor = () =>
  html`<!doctype html><html lang="en"><title>Editor</title><textarea id="editor"></textarea>${ckeditors('Email')}</html>`;

export const classic = () =>
  page(
    'Acme Classic',
    'Edit case 00001026',
    html`<form method="post" action="/standin/post">
        ${['Analysis__c', 'Resolution__c'].map(
          (name) =>
            html`<div role="group" aria-label="${name}"><h2>${name}</h2><textarea name="${name}"></textarea></div>`,
        )}
        <div class="actions"><input type="submit" value="Save"></div>
      </form>
      ${ckeditors('Visualforce')}`,
  );

export const login = () => page('Acme', 'Log in', html`<p>Your session has ended.</p>`);
