import type { WriteResult } from '../../editors/protocol.ts';
import { differences, isNone } from '../../editors/read-back/differences.ts';
import { holdsText } from '../../editors/read-back/text.ts';
import { ConversionError } from '../../markdown/limits.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import { toHtml } from '../../markdown/to-html.ts';
import { toMarkdown } from '../../markdown/to-markdown.ts';
import type { MarkdownDocument } from '../../shared/post-content.ts';
import type { SourceBox } from '../source-box/source-box.ts';
import type { RemoteEditor } from './remote-editor.ts';

/** Why the editor lacks the source's text: it refused this HTML, or the source could not be converted. */
export type Failure = { html: string } | { message: string };

/** A source this short is written in a few milliseconds, so it can follow every keystroke. */
const SHORT = 1500;
const PAUSE = 1000;
/** An editor that returns to its old text this soon after a write has undone it. */
const UNDO_WINDOW = 500;

/** How long a library that we cannot ask may take to tell its site of a change. SunEditor takes 400 ms. */
const DEBOUNCE = 600;

/** Keeps the concealed editor, which the site reads, in step with the Markdown source. */
export class SourceSync {
  failure: Failure | undefined;
  /** The editor's HTML and the source that was made from it. While the source is that, so is the HTML. */
  #origin: { html: string; source: string } | undefined;
  /** What the editor held after the last load or write. */
  #held: string | undefined;
  #lastWrite: { html: string; before: string; at: number } | undefined;
  #lastResult: WriteResult | undefined;
  #writtenAt = Number.NEGATIVE_INFINITY;
  #dirty = false;
  #wasBlank = true;
  #writing: Promise<void> | undefined;
  #timer: number | undefined;

  constructor(
    private readonly editor: RemoteEditor,
    private readonly box: SourceBox,
    private readonly markup: SiteMarkup,
    /** Called after each write, with the HTML if the editor took it, and whenever `failure` changes. */
    private readonly onOutcome: (taken?: string, late?: boolean) => void,
  ) {
    editor.closed.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** Makes the source from the editor, unless that has not changed since. Throws a `ConversionError`. */
  load(): void {
    const html = this.editor.read();
    if (html === this.#held) return;
    const converted = toMarkdown(html, this.markup);
    this.box.write(converted);
    this.#origin = { html, source: this.box.read().source };
    this.#held = html;
    this.#wasBlank = !converted.source.trim();
    this.#dirty = false;
    this.#fail(undefined);
  }

  replace(replacement: MarkdownDocument): void {
    this.box.write(replacement);
    this.#origin = undefined;
    this.#dirty = true;
  }

  /** Call it after each edit. It only sets a timer. */
  edited(composing: boolean): void {
    this.#dirty = true;
    clearTimeout(this.#timer);
    const delay = this.#delay(composing);
    if (delay !== undefined) this.#timer = window.setTimeout(() => this.flush(false), delay);
  }

  /** Gives a promise only while the editor is still taking the text. */
  flush(mayFocus: boolean): Promise<void> | undefined {
    clearTimeout(this.#timer);
    if (this.#writing) return this.#writing.then(() => this.flush(mayFocus));
    if (!this.#dirty || (this.#lastResult === 'needs-focus' && !mayFocus)) return undefined;
    this.#dirty = false;
    const html = this.#convert();
    if (html === undefined) return undefined;
    const before = this.editor.read();
    const outcome = html === before ? 'taken' : this.editor.write(html, mayFocus);
    const finish = (result: WriteResult) => this.#finish(result, html, before, mayFocus);
    if (typeof outcome === 'string') finish(outcome);
    else this.#writing = outcome.then(finish);
    return this.#writing;
  }

  /** Gives a promise while such a library may not yet have told its site of the last write. */
  debounced(): Promise<void> | undefined {
    const left = this.#writtenAt + DEBOUNCE - performance.now();
    return left > 0 ? new Promise((resolve) => setTimeout(resolve, left)) : undefined;
  }

  /** Once the site may have acted, as by posting, an editor that changes has not undone a write. */
  siteMayAct(): void {
    this.#lastWrite = undefined;
  }

  /** The editor changed, and not by a write. Says whether the source should follow it. */
  editorChanged(): boolean {
    const html = this.editor.read();
    const refused = this.failure && 'html' in this.failure ? this.failure.html : undefined;
    // The user has pasted it, or the editor was slow.
    if (refused !== undefined && html !== this.#held && holdsText(html, refused)) {
      this.#held = html;
      this.failure = undefined;
      this.onOutcome(refused);
    }
    if (html === this.#held || this.#dirty || this.#writing || this.failure) return false;
    const recent =
      this.#lastWrite && performance.now() - this.#lastWrite.at < UNDO_WINDOW ? this.#lastWrite : undefined;
    // Drawn anew, and no different.
    if (this.#held !== undefined && isNone(differences(html, this.#held))) this.#held = html;
    else if (recent && html === recent.before) this.#undone(html, recent.html);
    else if (recent && holdsText(html, recent.html)) {
      this.#held = html;
      this.onOutcome(recent.html);
    } else if (recent && holdsText(html, recent.before)) this.#undone(html, recent.html);
    else return true;
    return false;
  }

  /** Whether the editor has the text that it last held, however that is now formatted. */
  isOnlyReformatted(): boolean {
    return this.#held !== undefined && holdsText(this.editor.read(), this.#held);
  }

  /** Writes the source over whatever the editor now holds. */
  rewrite(): void {
    this.#dirty = true;
    this.flush(true);
  }

  #delay(composing: boolean): number | undefined {
    const { source } = this.box.read();
    const gentle = this.editor.info.kind !== 'contenteditable' || this.#lastResult === 'taken';
    // A paste moves the selection, which would end the composition.
    if (composing && !gentle) return undefined;
    // Sites enable their post button once the editor has text.
    if (this.#wasBlank === /\S/.test(source) || (gentle && source.length <= SHORT)) return 0;
    return this.editor.info.asksBeforeReading && source.length > 4 * SHORT ? undefined : PAUSE;
  }

  #convert(): string | undefined {
    const current = this.box.read();
    this.#wasBlank = !/\S/.test(current.source);
    if (current.source === this.#origin?.source) return this.#origin.html;
    try {
      return toHtml(current, this.markup).html;
    } catch (error) {
      this.#fail({
        message: error instanceof ConversionError ? error.message : `It could not be converted: ${error}`,
      });
      return undefined;
    }
  }

  #finish(result: WriteResult, html: string, before: string, late: boolean): void {
    this.#writing = undefined;
    this.#lastResult = result;
    this.#writtenAt = performance.now();
    this.#held = this.editor.read();
    if (result === 'needs-focus') this.#dirty = true;
    else if (result === 'refused') this.#fail({ html });
    else {
      this.#lastWrite = { html, before, at: performance.now() };
      this.failure = undefined;
      this.onOutcome(html, late);
    }
  }

  #undone(held: string, written: string): void {
    this.#held = held;
    this.#fail({ html: written });
  }

  #fail(failure: Failure | undefined): void {
    this.failure = failure;
    this.onOutcome();
  }
}
