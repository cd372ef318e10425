import { focusedElement } from '../../editors/focus.ts';
import type { Dialect } from '../../markdown/dialects.ts';
import { ConversionError } from '../../markdown/limits.ts';
import type { MarkdownDocument } from '../../shared/post-content.ts';
import { createSourceBox, type SourceBox } from '../source-box/source-box.ts';
import type { Bar } from './bar.ts';
import { keepCaret } from './keep-caret.ts';
import { OutcomeNotices } from './outcome-notices.ts';
import type { RemoteEditor } from './remote-editor.ts';
import { flushBeforePosts } from './source-events.ts';
import { SourceSync } from './source-sync.ts';

/** Shows the Markdown source in place of an editor, and the editor again. */
export class MarkdownMode {
  readonly box: SourceBox;
  readonly sync: SourceSync;
  readonly notices: OutcomeNotices;
  /** Aborts on the way back to the editor. */
  #visit: AbortController | undefined;
  #composing = false;
  #reported: string | undefined;

  constructor(
    private readonly editor: RemoteEditor,
    private readonly bar: Bar,
    dialect: Dialect,
    private readonly onChange: () => void,
  ) {
    this.box = createSourceBox({ dialect, signal: editor.closed, onInput: () => this.#edited() });
    this.notices = new OutcomeNotices(editor, bar);
    this.sync = new SourceSync(editor, this.box, dialect, (taken) =>
      this.notices.show(this.sync.failure, taken),
    );
    for (const type of ['compositionstart', 'compositionend']) {
      this.box.textarea.addEventListener(type, () => {
        this.#composing = type === 'compositionstart';
        if (!this.#composing) this.sync.edited(false);
      });
    }
    editor.closed.addEventListener('abort', () => this.#visit?.abort());
  }

  get active(): boolean {
    return this.#visit !== undefined;
  }

  /** Starts from the editor's content, or from `replacement`. Past the limits it says so, and changes nothing. */
  enter(replacement?: MarkdownDocument): boolean {
    this.#reported = undefined;
    if (replacement) this.sync.replace(replacement);
    else if (!this.#load()) return false;
    if (this.#visit) return true;
    this.#visit = new AbortController();
    const hadFocus = this.editor.container.contains(focusedElement() ?? null);
    this.bar.showSource(this.box);
    this.editor.call('conceal', true);
    if (hadFocus) this.focus();
    this.editor.on('wanted', () => this.#wanted(), this.#visit.signal);
    this.editor.on('focus', () => this.focus(), this.#visit.signal);
    if (this.editor.info.kind === 'contenteditable') keepCaret(this.box.textarea, this.#visit.signal);
    flushBeforePosts(this.editor.container, this.box, this.sync, this.#visit.signal);
    return true;
  }

  /** Stays if the source cannot be converted, since the editor would show other text. */
  async leave(): Promise<boolean> {
    const writing = this.sync.flush(true);
    if (writing) await writing;
    if (this.sync.failure && !this.notices.mayLeave(this.sync.failure)) return false;
    this.#visit?.abort();
    this.#visit = undefined;
    this.editor.call('conceal', false);
    this.bar.hideSource();
    return true;
  }

  focus(): void {
    this.box.textarea.focus({ preventScroll: true });
  }

  /** Says whether the user's text changed with it, as when the site clears the editor after a post. */
  editorChanged(): boolean {
    if (!this.active && !this.sync.failure) return true;
    const follows = this.sync.editorChanged();
    if (!this.active) return true;
    if (follows && !this.#load()) void this.leave();
    return follows;
  }

  #wanted(): void {
    this.sync.flush(false);
    this.sync.mayHavePosted();
  }

  #edited(): void {
    // Chrome reports one insertion once for each of its lines.
    const { source } = this.box.read();
    if (source === this.#reported) return;
    this.#reported = source;
    this.sync.edited(this.#composing);
    this.onChange();
  }

  #load(): boolean {
    try {
      this.sync.load();
      this.#reported = undefined;
      this.bar.dismiss('conversion');
      return true;
    } catch (error) {
      const reason =
        error instanceof ConversionError ? error.message : `This text could not be converted: ${error}.`;
      this.bar.notify({ id: 'conversion', level: 'error', text: `${reason} It is unchanged.` });
      return false;
    }
  }
}
