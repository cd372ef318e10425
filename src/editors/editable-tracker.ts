const EVERYTHING = { subtree: true, childList: true, characterData: true, attributes: true };

/** Follows the element that is typed in: reports its changes, and keeps its `spellcheck` as the user chose. */
export class EditableTracker {
  readonly #onChange: () => void;
  readonly #closed: AbortSignal;
  readonly #observer = new MutationObserver(() => this.#check());
  #editable?: HTMLElement;
  #seen?: string;
  #spellcheck: boolean | null = null;
  #siteSpellcheck: string | null = null;

  constructor(onChange: () => void, closed: AbortSignal) {
    this.#onChange = onChange;
    this.#closed = closed;
    closed.addEventListener('abort', () => {
      this.#observer.disconnect();
      this.setSpellcheck(null);
    });
  }

  track(editable: HTMLElement): void {
    if (editable !== this.#editable) this.#siteSpellcheck = editable.getAttribute('spellcheck');
    this.#editable = editable;
    this.markSeen();
    this.#applySpellcheck();
    this.#observer.disconnect();
    this.#observer.observe(editable, EVERYTHING);
    editable.addEventListener('input', () => this.#check(), { signal: this.#closed });
  }

  /** The present content is no news. */
  markSeen(): void {
    this.#seen = this.#content();
  }

  setSpellcheck(on: boolean | null): void {
    const wasOurs = this.#spellcheck !== null;
    this.#spellcheck = on;
    if (on !== null) this.#applySpellcheck();
    else if (wasOurs && this.#siteSpellcheck === null) this.#editable?.removeAttribute('spellcheck');
    else if (wasOurs) this.#editable?.setAttribute('spellcheck', String(this.#siteSpellcheck));
  }

  #applySpellcheck(): void {
    const wanted = String(this.#spellcheck);
    if (this.#spellcheck === null || this.#editable?.getAttribute('spellcheck') === wanted) return;
    this.#editable?.setAttribute('spellcheck', wanted);
  }

  #content(): string | undefined {
    return this.#editable instanceof HTMLTextAreaElement ? this.#editable.value : this.#editable?.innerHTML;
  }

  #check(): void {
    // Some editors put their own attributes back whenever they render.
    this.#applySpellcheck();
    const before = this.#seen;
    this.markSeen();
    if (this.#seen !== before) this.#onChange();
  }
}
