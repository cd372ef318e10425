import { escapeHtml } from '../../markdown/dom.ts';
import { textOf } from '../../markdown/plain-text.ts';
import { sanitise } from '../../markdown/sanitise.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import { toHtml } from '../../markdown/to-html.ts';
import type { EditorReport } from '../../shared/diagnostics.ts';
import type { PostContent } from '../../shared/post-content.ts';
import { Bar } from './bar.ts';
import type { Notice, WritingField } from './field.ts';
import { warnNearLimit } from './limit-warning.ts';
import { MarkdownMode } from './markdown-mode.ts';
import { markupFor } from './markup-for.ts';
import { shieldFocus } from './page/focus-shield.ts';
import { type Guarded, guardPosts } from './posting/post-guard.ts';
import { watchPostShortcut } from './posting/post-shortcut.ts';
import type { RemoteEditor } from './remote-editor.ts';

/** One editor with its bar and its Markdown mode. */
export class EditorField implements WritingField {
  readonly element: HTMLElement;
  readonly name: string;
  readonly controls: HTMLElement;
  readonly signal: AbortSignal;
  readonly bar: Bar;
  /** A plain textarea has none. */
  readonly markdown: MarkdownMode | undefined;
  readonly #markup: SiteMarkup;
  readonly #events = new EventTarget();

  constructor(readonly editor: RemoteEditor) {
    this.element = editor.container;
    this.name = editor.info.name;
    this.signal = editor.closed;
    this.bar = new Bar(this.element, this.signal);
    this.controls = this.bar.controls;
    this.#markup = markupFor(editor.info, this.element);
    const changed = () => this.#events.dispatchEvent(new Event('change'));
    if (editor.info.kind !== 'textarea') {
      this.markdown = new MarkdownMode(editor, this.bar, this.#markup, changed);
      warnNearLimit(this, this.#markup);
    }
    editor.on('change', () => (this.markdown?.editorChanged() ?? true) && changed());
    this.#watchPage();
  }

  read(): PostContent {
    if (!this.markdown) return { mode: 'plain', text: this.editor.read() };
    return this.markdown.active
      ? { mode: 'markdown', ...this.markdown.box.read() }
      : { mode: 'rich', html: this.editor.read() };
  }

  async write(content: PostContent): Promise<boolean> {
    if (!this.markdown) return this.#writeEditor(asText(content));
    if (content.mode === 'markdown' && !this.bar.markdown.hidden) {
      this.markdown.enter(content);
      // The source has the text whatever the editor does, and a refusal has its own notice.
      await this.markdown.sync.flush(true);
      return true;
    }
    if (this.markdown.active && !(await this.markdown.leave())) return false;
    const html = asHtml(content, this.#markup);
    const taken = await this.#writeEditor(html);
    this.markdown.notices.compare(taken ? html : undefined);
    return taken;
  }

  onChange(listener: () => void): void {
    this.#events.addEventListener('change', () => listener());
  }

  onPostAttempt(listener: () => void): void {
    this.#events.addEventListener('post', () => listener());
  }

  notify(notice: Notice): () => void {
    return this.bar.notify(notice);
  }

  report(): EditorReport {
    const { name, codeBlock, limit } = this.#markup;
    const details = {
      mode: this.read().mode,
      inShadowRoot: this.element.getRootNode() !== document,
      ...(this.markdown && {
        markup: name,
        codeBlock,
        limit: limit ?? 'none',
        writeFailed: Boolean(this.markdown.sync.failure),
      }),
    };
    return { editor: this.editor.info.label, details };
  }

  async #writeEditor(content: string): Promise<boolean> {
    return (await this.editor.write(content, true)) !== 'refused';
  }

  #watchPage(): void {
    const { markdown } = this;
    const isInMarkdown = () => markdown?.active === true;
    const guarded: Guarded = {
      container: this.element,
      flush: () => markdown?.flush(),
      failure: () => markdown?.sync.failure ?? (isInMarkdown() ? markdown?.notices.unseenChange : undefined),
      onHeld: () => markdown?.notices.showHeld(markdown.sync.failure),
      onPassed: (surelyPosts) => {
        markdown?.mayHavePosted(surelyPosts);
        if (surelyPosts) this.#events.dispatchEvent(new Event('post'));
      },
    };
    watchPostShortcut(guarded, this.bar, guardPosts(guarded, this.signal), this.signal);
    shieldFocus({ ...guarded, bar: this.bar.host, isInMarkdown }, this.signal);
  }
}

function asText(content: PostContent): string {
  if (content.mode === 'rich') return textOf(content.html);
  return content.mode === 'plain' ? content.text : content.source;
}

function asHtml(content: PostContent, markup: SiteMarkup): string {
  if (content.mode === 'rich') return sanitise(content.html);
  if (content.mode === 'markdown') return toHtml(content, markup).html;
  const lines = content.text.split('\n').map((line) => escapeHtml(line).replace(/^ | (?= )/g, '&nbsp;'));
  return lines.map((line) => `<p>${line || '<br>'}</p>`).join('');
}
