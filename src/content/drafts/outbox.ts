import browser from 'webextension-polyfill';
import { TOO_LARGE } from '../../drafts/limits.ts';
import { type Save, saveDraft } from '../../drafts/routes.ts';
import { isBlank, sizeOf } from '../../drafts/snapshot.ts';
import { send } from '../../shared/messages.ts';

/** In characters. A larger text, which means pasted images, waits for the write before it. */
const WAITS_FOR_WRITE = 300_000;
/** A larger text is sent once the key has been painted, since storing it would hold the paint up. */
const WAITS_FOR_PAINT = 10_000;
const PAINTED_MS = 20;
/** The first is for a worker that was stopped in the middle of a write, which is no cause for a warning. */
const RETRY_DELAYS = [50, 500, 2000, 10_000];

export type SaveState =
  { name: 'saving' | 'saved' } | { name: 'failed'; cause: 'reloaded' | 'full' | 'other'; message: string };

/**
 * Sends a change from inside its own event, so that a crashed tab loses no keystroke. Only a long text is held for a
 * moment, and is flushed if the page closes first.
 */
export class Outbox {
  readonly #report: (state: SaveState) => void;
  readonly #signal: AbortSignal;
  /** By writer, the newest save that has not been confirmed. */
  readonly #unconfirmed = new Map<string, Save>();
  #held: Save | undefined;
  #inFlight = 0;
  #failures = 0;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(report: (state: SaveState) => void, signal: AbortSignal) {
    this.#report = report;
    this.#signal = signal;
  }

  post(save: Save): void {
    const earlier = this.#unconfirmed.get(save.writer);
    const blank = isBlank(save.snapshot.content);
    // An emptied editor must not take the place of text that may have to be sent again.
    if (!blank || !earlier || isBlank(earlier.snapshot.content)) this.#unconfirmed.set(save.writer, save);
    this.#report({ name: 'saving' });
    const size = sizeOf(save.snapshot);
    if (earlier && this.#inFlight && size > WAITS_FOR_WRITE) {
      this.#held = save;
      return;
    }
    this.flush();
    if (size <= WAITS_FOR_PAINT) void this.#send(save);
    else {
      this.#held = save;
      setTimeout(() => this.flush(), PAINTED_MS);
    }
  }

  flush(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) void this.#send(held);
  }

  async #send(save: Save): Promise<void> {
    this.#inFlight++;
    try {
      await send(saveDraft, save);
      if (this.#unconfirmed.get(save.writer) === save) this.#unconfirmed.delete(save.writer);
      this.#failures = 0;
      if (!this.#unconfirmed.size) this.#report({ name: 'saved' });
    } catch (error) {
      this.#fail(error as Error);
    } finally {
      this.#inFlight--;
      this.flush();
    }
  }

  #fail({ name, message }: Error): void {
    const reloaded = !browser.runtime?.id;
    const cause = reloaded ? 'reloaded' : name === 'QuotaExceededError' ? 'full' : 'other';
    const lasting = reloaded || name === TOO_LARGE;
    if (lasting || cause === 'full' || (this.#failures > 1 && !this.#retry)) {
      this.#report({ name: 'failed', cause, message });
    }
    if (lasting || this.#retry || (this.#signal.aborted && this.#failures >= RETRY_DELAYS.length)) return;
    this.#retry = setTimeout(() => this.#sendAgain(), RETRY_DELAYS[this.#failures++] ?? RETRY_DELAYS.at(-1));
  }

  #sendAgain(): void {
    this.#retry = undefined;
    for (const save of this.#unconfirmed.values()) void this.#send(save);
  }
}
