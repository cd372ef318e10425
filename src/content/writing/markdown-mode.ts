import { focusedElement } from '../../editors/focus.ts';
import { isBlank } from '../../editors/read-back/text.ts';
import { ConversionError } from '../../markdown/limits.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import type { MarkdownDocument } from '../../shared/post-content.ts';
import { createSourceBox, type SourceBox } from '../source-box/source-box.ts';
import type { Bar } from './bar.ts';
import { OutcomeNotices } from './outcome-notices.ts';
import { hearFirst } from './page/first-listener.ts';
import { keepCaret } from './page/keep-caret.ts';
import { concealSiteChrome } from './page/site-chrome.ts';
import { libraryBoxOf } from './page/toolbars.ts';
import { flushBeforePosts } from './posting/source-events.ts';
import type { RemoteEditor } from './remote-editor.ts';
import { SourceSync } from './source-sync.ts';

const TOOLBAR_IGNORED = "The site's toolbar does not apply to Markdown, so your text is unchanged.";
const SOURCE_REPLACED = 'The site changed the text, so the source was made from it again.';

/** Shows the Markdown source in place of an editor, and the editor again. */
export class MarkdownMode {
  readonly box: SourceBox;
  readonly sync: SourceSync;
  readonly notices: OutcomeNotices;
  /** Aborts on the way back to the editor. */
  #visit: AbortController | undefined;
  #composing = false;
  /** The editor is some library's, and no adapter knows when that tells the site of a change. */
  #mayDebounce = false;
  /** Since the last edit, the user has pressed something of the site's that is not known to post. */
  #pressedSite = false;
  #reported: string | undefined;

  constructor(
    private readonly editor: RemoteEditor,
    private readonly bar: Bar,
    markup: SiteMarkup,
    private readonly onChange: () => void,
  ) {
    this.box = createSourceBox({ markup, signal: editor.closed, onInput: () => this.#edited() });
    this.notices = new OutcomeNotices(editor, bar);
    this.sync = new SourceSync(editor, this.box, markup, (taken, late) =>
      this.notices.show(this.sync.failure, taken, late),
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
    this.#mayDebounce =
      this.editor.info.kind === 'contenteditable' && libraryBoxOf(this.editor.container) !== undefined;
    this.bar.showSource(this.box);
    concealSiteChrome(
      this.editor.container,
      this.bar.host,
      (parts) => this.editor.conceal(parts),
      this.#visit.signal,
    );
    if (hadFocus) this.focus();
    this.editor.on('wanted', () => this.#wanted(), this.#visit.signal);
    this.editor.on('focus', () => this.bar.host.matches(':focus-within') || this.focus(), this.#visit.signal);
    keepCaret(this.box.textarea, this.#visit.signal);
    hearFirst(['pointerdown'], (event) => this.#pressed(event), this.#visit.signal);
    flushBeforePosts(this.box, this.sync, this.#visit.signal);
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
    if (!this.active && !this.sync.failure) {
      if (this.notices.isWarning && isBlank(this.editor.read())) this.notices.compare(undefined);
      return true;
    }
    const follows = this.sync.editorChanged();
    if (!this.active) return true;
    return follows && this.#followSite();
  }

  /** Gives a promise only if the site cannot have the text at once. */
  flush(): Promise<void> | undefined {
    if (!this.active) return undefined;
    const settle = () => (this.#mayDebounce ? this.sync.debounced() : undefined);
    return this.sync.flush(true)?.then(settle) ?? settle();
  }

  mayHavePosted(surely: boolean): void {
    this.sync.siteMayAct();
    if (surely) this.#pressedSite = false;
  }

  #pressed(event: Event): void {
    this.#pressedSite = !event.composedPath().includes(this.bar.host);
    if (this.#pressedSite) this.sync.siteMayAct();
  }

  /** False if the source stays as it is, because all that the site did was to format the unseen editor. */
  #followSite(): boolean {
    const earlier = this.box.read();
    const replacesText = /\S/.test(earlier.source) && !isBlank(this.editor.read());
    if (replacesText && this.#pressedSite && this.sync.isOnlyReformatted()) {
      this.#pressedSite = false;
      // Not while the editor is still in its own change.
      queueMicrotask(() => this.sync.rewrite());
      this.bar.notify({ id: 'site', level: 'info', text: TOOLBAR_IGNORED });
      return false;
    }
    for (const id of ['site', 'shortcut']) this.bar.dismiss(id);
    if (!this.#load()) void this.leave();
    else if (replacesText && this.box.read().source !== earlier.source) {
      const undo = { label: 'Undo', run: () => this.#bringBack(earlier) };
      this.bar.notify({ id: 'site', level: 'info', text: SOURCE_REPLACED, actions: [undo] });
    }
    return true;
  }

  #bringBack(earlier: MarkdownDocument): void {
    this.enter(earlier);
    this.sync.flush(true);
    this.bar.dismiss('site');
    this.onChange();
  }

  #wanted(): void {
    this.sync.flush(false);
    this.sync.siteMayAct();
  }

  #edited(): void {
    // Chrome reports one insertion once for each of its lines.
    const { source } = this.box.read();
    if (source === this.#reported) return;
    this.#reported = source;
    this.#pressedSite = false;
    for (const id of ['site', 'shortcut']) this.bar.dismiss(id);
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
