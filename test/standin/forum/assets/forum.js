// The forum's own script. Tests reach the editor through `window.forum`.
(() => {
  const { editorOptions, waitsForText } = JSON.parse(document.body.dataset.settings);
  const find = (selector) => document.querySelector(selector);
  let editor;

  function createEditor() {
    const textarea = find('main textarea');
    const button = find('.actions input');
    editor = CKEDITOR.replace(textarea, {
      customConfig: `${CKEDITOR.basePath}sfdc-config.js?t=${CKEDITOR.version.split(' ')[0]}`,
      toolbar: 'ServiceCommunity',
      language: 'en',
      height: 180,
      ...editorOptions,
    });
    if (!waitsForText) return;
    button.disabled = true;
    editor.on('change', () => {
      button.disabled = editor.getData() === '';
    });
  }

  function destroyEditor() {
    editor?.destroy(true);
    editor = undefined;
  }

  /** As when the site renders the area again: the text is gone, unless `keepText`. */
  function recreateEditor({ keepText = false } = {}) {
    find('main textarea').value = keepText ? editor.getData() : '';
    destroyEditor();
    createEditor();
  }

  function openReply() {
    find('.cxcommentplaceholderaction').hidden = true;
    find('.cxnewcomment').hidden = false;
    createEditor();
    editor.on('instanceReady', () => editor.focus());
  }

  async function postReply() {
    const thread = /feedItemId:'(\w+)'/.exec(find('.cxfeeditem').dataset.scc)[1];
    const body = editor.getData();
    // The worst case for a writer: the editor is cleared before the answer is known.
    editor.setData('');
    const response = await fetch('/forums/reply', { method: 'POST', body: JSON.stringify({ thread, body }) });
    if (response.redirected) return location.assign(response.url);
    Object.assign(find('.cxnewcomment .error'), {
      hidden: response.ok,
      textContent: 'Your session has expired. Log in again.',
    });
    if (response.ok) find('.replies').insertAdjacentHTML('beforeend', await response.text());
  }

  async function showHashView() {
    const id = new URLSearchParams(location.hash.slice(3)).get('id') ?? '';
    const view = await (await fetch(`/forums/view?id=${encodeURIComponent(id)}`)).text();
    destroyEditor();
    find('main').innerHTML = view;
    document.title = `${find('h1').textContent} · Developer forums`;
  }

  document.addEventListener('click', ({ target }) => {
    if (target.matches('.cxcommentplaceholderaction')) openReply();
    if (target.matches('.cxnewcommentaction')) postReply();
  });
  addEventListener('hashchange', showHashView);
  if (location.hash.startsWith('#!/')) showHashView();
  if (find('form textarea')) createEditor();

  window.forum = { createEditor, destroyEditor, recreateEditor, editor: () => editor };
})();
