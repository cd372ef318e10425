import type { Dialect } from '../../markdown/dialects.ts';
import type { MarkdownDocument } from '../../shared/post-content.ts';
import css from './source-box.css?inline';

/** For the shadow root that holds the box, after theme.css. */
export const SOURCE_BOX_CSS: string = css;

export interface SourceBoxOptions {
  dialect: Dialect;
  /** This editor's own limit of characters, in place of the dialect's. */
  limit?: number;
  /** Called synchronously after each edit by the user, and not for `write`. Keep it cheap. */
  onInput(): void;
  signal: AbortSignal;
}

export interface SourceBox {
  readonly element: HTMLElement;
  readonly textarea: HTMLTextAreaElement;
  /** Converts nothing, so it is cheap enough for every keystroke. */
  read(): MarkdownDocument;
  write(document: MarkdownDocument): void;
}

export function createSourceBox({ onInput, signal }: SourceBoxOptions): SourceBox {
  const element = document.createElement('div');
  element.className = 'source-box';
  const textarea = element.appendChild(document.createElement('textarea'));
  textarea.ariaLabel = 'Markdown source';
  textarea.addEventListener('input', onInput, { signal });
  let kept: MarkdownDocument['kept'] = {};
  return {
    element,
    textarea,
    read: () => ({ source: textarea.value, kept }),
    write(written) {
      textarea.value = written.source;
      kept = written.kept;
    },
  };
}
