import { childrenOf, parse } from '../../markdown/dom.ts';
import type { Connection } from '../adapter.ts';
import { focusedElement } from '../focus.ts';
import type { WriteResult } from '../protocol.ts';
import { formatsOnlyIn, holdsText, isBlank } from '../read-back.ts';
import { announceInput, backspace, interceptsTyping, paste, selectAll } from './gestures.ts';
import { readHtml } from './read.ts';
import { changeUntil, microtasks, nextTask } from './timing.ts';

/** How long an editor that answered may take to draw the text, in milliseconds. */
const PATIENCE = 300;

/** No one way writes into every editor, so this tries the gentlest first and reads back after each. */
export class Writer {
  readonly #editable: HTMLElement;
  readonly #connection: Connection;
  /** The editor only draws the DOM. A change there would read back well, yet the site would post the old text. */
  #hasModel = false;
  #needsFocus = false;

  constructor(editable: HTMLElement, connection: Connection) {
    this.#editable = editable;
    this.#connection = connection;
  }

  async write(html: string, mayFocus: boolean): Promise<WriteResult> {
    if (!this.#editable.isContentEditable && this.#editable.contentEditable !== 'true') return 'refused';
    const before = readHtml(this.#editable);
    const result = await this.#tryEachWay(html, mayFocus);
    const failed = result === 'refused' || result === 'needs-focus';
    if (failed && !this.#holds(before)) await this.#tryEachWay(before, mayFocus);
    return result;
  }

  async #tryEachWay(html: string, mayFocus: boolean): Promise<WriteResult> {
    this.#hasModel ||= isDrawnByReact(this.#editable) || interceptsTyping(this.#editable);
    if (!this.#hasModel && (await this.#replaceDom(html))) return 'taken';
    if (!this.#needsFocus && (await this.#paste(html, (step) => step()))) return 'pasted';
    if (!mayFocus) return 'needs-focus';
    this.#needsFocus = await this.#paste(html, (step) => this.#focused(step));
    return this.#needsFocus ? 'pasted' : 'refused';
  }

  #holds(html: string): boolean {
    return holdsText(readHtml(this.#editable), html);
  }

  /** For editors that follow their DOM, as they must if the browser does the typing. */
  async #replaceDom(html: string): Promise<boolean> {
    this.#editable.replaceChildren(...childrenOf(parse(html)));
    await microtasks();
    if (this.#holds(html)) announceInput(this.#editable);
    await nextTask();
    return this.#holds(html);
  }

  async #paste(html: string, run: Connection['revealed']): Promise<boolean> {
    const editable = this.#editable;
    const attempt = async (clearFirst: boolean) => {
      let answered = false;
      await run(async () => {
        if (clearFirst) await clear(editable);
        selectAll(editable);
        await microtasks();
        answered = isBlank(html) ? backspace(editable) : paste(editable, html);
        await microtasks();
      });
      await nextTask();
      if (answered && !this.#holds(html)) await changeUntil(editable, () => this.#holds(html), PATIENCE);
      return answered && this.#holds(html);
    };
    if (!(await attempt(false))) return false;
    // A paste can take on the form of the block that it replaces. Clearing is safe now that pasting is known to work.
    const actual = readHtml(editable);
    const misshapen = formatsOnlyIn(actual, html).length + formatsOnlyIn(html, actual).length > 0;
    return misshapen ? attempt(true) : true;
  }

  /** Borrows the focus and gives it back within one task. */
  #focused(step: () => Promise<void>): Promise<void> {
    return this.#connection.revealed(async () => {
      const owner = focusedElement();
      this.#editable.focus({ preventScroll: true });
      await step();
      owner?.focus({ preventScroll: true });
    });
  }
}

async function clear(editable: HTMLElement): Promise<void> {
  selectAll(editable);
  // The second press turns the list item, heading or code block that is left into a paragraph.
  for (let presses = 0; presses < 2; presses++) {
    await microtasks();
    backspace(editable);
  }
  await microtasks();
}

function isDrawnByReact({ firstElementChild }: HTMLElement): boolean {
  return Object.keys(firstElementChild ?? {}).some((key) => key.startsWith('__react'));
}
