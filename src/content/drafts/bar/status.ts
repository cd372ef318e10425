import { element } from '../../element.ts';
import type { Field } from '../../writing/field.ts';
import type { SaveState } from '../outbox.ts';
import { notSaved } from './notices.ts';

const TEXTS = { saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

/** Says whether the text is stored. A failure also raises a notice, which stays until a save is confirmed. */
export class Status {
  readonly element = element('span', {
    className: 'draft-status',
    role: 'status',
    // It changes at every keystroke, which a screen reader must not read out.
    ariaLive: 'off',
  });
  readonly #field: Field;
  #failure: { text: string; dismiss(): void } | undefined;

  constructor(field: Field) {
    this.#field = field;
  }

  show(state: SaveState): void {
    if (state.name === 'saving' && this.#failure) return;
    if (state.name === 'saved') this.dismissFailure();
    if (state.name === 'failed') {
      const notice = notSaved(state, this.#field);
      if (notice.text !== this.#failure?.text) {
        this.#failure = { text: notice.text, dismiss: this.#field.notify(notice) };
      }
    }
    if (this.element.dataset.state === state.name) return;
    this.element.dataset.state = state.name;
    this.element.textContent = TEXTS[state.name];
  }

  /** There is nothing to speak of once a text has been posted. */
  clear(): void {
    if (this.element.dataset.state !== 'saved') return;
    delete this.element.dataset.state;
    this.element.textContent = '';
  }

  dismissFailure(): void {
    this.#failure?.dismiss();
    this.#failure = undefined;
  }
}
