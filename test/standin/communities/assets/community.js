// The communities' own script. Like a real component, an editor's `value` follows its change events, not its DOM.
class RichEditor extends HTMLElement {
  value = '';

  async connectedCallback() {
    const root = this.hasAttribute('shadow') ? this.attachShadow({ mode: 'open' }) : this;
    const library = await import(`/standin/editors/${this.getAttribute('editor')}.js`);
    const sheets = ['/standin/community.css', library.styles].filter(Boolean);
    root.innerHTML = `${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}<div class="area"></div>`;
    await Promise.all(
      [...root.querySelectorAll('link')].map(
        (link) => new Promise((done) => link.addEventListener('load', done)),
      ),
    );
    const area = root.querySelector('.area');
    if (!this.hasAttribute('lazy')) return this.mount(library, area);
    area.innerHTML = '<button type="button" class="opener">Write something…</button>';
    area.firstChild.addEventListener('focus', async () => {
      await Promise.resolve();
      area.replaceChildren();
      this.mount(library, area);
      area.querySelector('[contenteditable="true"]').focus();
    });
  }

  mount(library, area) {
    this.editor = library.mount(area, (value) => {
      this.value = value;
      const { fields, button } = partsOf(this.closest('.composer'));
      button.disabled = !fields.some((field) => field.value.replace(/<(?!img).*?>/g, '').trim());
    });
  }
}
customElements.define('rich-editor', RichEditor);
customElements.define('lightning-input-rich-text', class extends RichEditor {});

function partsOf(composer) {
  return { fields: [...composer.querySelectorAll('[data-name]')], button: composer.querySelector('.post') };
}

function send(values) {
  const address = location.hostname.startsWith('trailhead.')
    ? '/services/community/graphql'
    : '/standin/post';
  return fetch(address, {
    method: 'POST',
    body: new URLSearchParams({ path: location.pathname, ...values }),
  });
}

async function post(composer) {
  const { fields } = partsOf(composer);
  const values = Object.fromEntries(fields.map((field) => [field.dataset.name, field.value]));
  for (const field of fields) {
    field.editor?.clear();
    field.value = '';
  }
  const response = await send(values);
  if (response.redirected) return location.assign(response.url);
  Object.assign(composer.querySelector('.error'), {
    hidden: response.ok,
    textContent: await response.text(),
  });
  if (response.ok)
    composer.previousElementSibling.insertAdjacentHTML(
      'beforeend',
      `<article>${Object.values(values).join(' ')}</article>`,
    );
}

document.addEventListener('click', ({ target }) => {
  if (target.matches('.post')) post(target.closest('.composer'));
  if (target.matches('.send')) send({ body: frames[0].CKEDITOR.instances.editor.getData() });
});
