import { describeTime, REASON_LABELS } from '../../../drafts/labels.ts';
import type { Offer } from '../../../drafts/routes.ts';
import type { Offers } from '../offers.ts';
import { OPEN_DRAFTS } from './notices.ts';

const LISTED = 12;

interface Actions {
  restore(offer: Offer): void;
  /** The list is about to be shown, and may be out of date. */
  refresh(): void;
}

/** `Restore draft`, the list of other drafts and versions, and the undo of a restore. */
export class Buttons {
  readonly element = Object.assign(create('span', 'draft-buttons'), { ariaBusy: 'true' });
  readonly #actions: Actions;
  readonly #restore = button(
    'Restore draft',
    () => this.#offers.best && this.#actions.restore(this.#offers.best),
  );
  readonly #undo = button('Undo restore', () => this.#onUndo?.());
  readonly #history = button('History', () => this.#toggleList());
  readonly #list = Object.assign(create('div', 'draft-history'), {
    role: 'group',
    ariaLabel: 'Drafts and versions',
  });
  #offers: Offers = { best: undefined, all: [] };
  #onUndo: (() => void) | undefined;

  constructor(actions: Actions) {
    this.#actions = actions;
    this.#restore.classList.add('draft-restore');
    this.#list.popover = 'auto';
    this.#history.popoverTargetElement = this.#list;
    // Only an open list has items: their names are the user's text, which could be any other button's name.
    this.#list.addEventListener('toggle', () => this.#fillList());
  }

  offer(offers: Offers): void {
    this.#offers = offers;
    this.element.ariaBusy = 'false';
    this.#restore.title = offers.best ? `${describeTime(offers.best.savedAt)}: ${offers.best.excerpt}` : '';
    this.#arrange();
    if (!this.#list.matches(':focus-within')) this.#fillList();
  }

  offerUndo(undo: (() => void) | undefined): void {
    if (undo === this.#onUndo) return;
    this.#onUndo = undo;
    this.#arrange();
  }

  /** Adds and removes only what changes, so that a button keeps the focus. */
  #arrange(): void {
    const { best, all } = this.#offers;
    const hasHistory = all.some((offer) => offer !== best);
    const hadFocus = this.element.matches(':focus-within');
    const shown = [best && this.#restore, this.#onUndo && this.#undo, hasHistory && this.#history];
    const wanted: Element[] = [...shown.filter((element) => !!element), ...(hasHistory ? [this.#list] : [])];
    for (const child of [...this.element.children]) if (!wanted.includes(child)) child.remove();
    for (const [index, element] of wanted.entries()) {
      if (!element.parentNode) this.element.insertBefore(element, this.element.children[index] ?? null);
    }
    if (hadFocus && !this.element.matches(':focus-within')) this.element.querySelector('button')?.focus();
  }

  #toggleList(): void {
    const { right, bottom, top } = this.#history.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const below = top < clientHeight / 2;
    Object.assign(this.#list.style, {
      right: `${Math.max(8, Math.min(clientWidth - right, clientWidth - 388))}px`,
      top: below ? `${bottom + 4}px` : 'auto',
      bottom: below ? 'auto' : `${clientHeight - top + 4}px`,
    });
    this.#actions.refresh();
  }

  #fillList(): void {
    const items = this.#offers.all.slice(0, LISTED).map((offer) => {
      const kind = offer.reason === 'latest' ? 'Draft' : REASON_LABELS[offer.reason];
      const item = button('', () => {
        this.#list.hidePopover();
        this.#actions.restore(offer);
      });
      item.append(
        create('small', '', `${kind} · ${describeTime(offer.savedAt)}`),
        create('span', '', offer.excerpt),
      );
      return item;
    });
    const isOpen = this.#list.matches(':popover-open');
    this.#list.replaceChildren(...(isOpen ? [...items, button(OPEN_DRAFTS.label, OPEN_DRAFTS.run)] : []));
  }
}

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string, textContent = '') {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function button(label: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(create('button', '', label), { type: 'button', onclick });
}
