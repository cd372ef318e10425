import { type ConvertedBlock, changesIn, convertBlocks } from '../../markdown/convert-blocks.ts';
import { countCharacters } from '../../markdown/count.ts';
import { ConversionError } from '../../markdown/limits.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import highlightCss from '../../shared/highlight.css?inline';
import type { MarkdownDocument } from '../../shared/post-content.ts';
import { element } from '../element.ts';
import { backgroundJob } from './background-job.ts';
import { CodeOffer } from './code-offer.ts';
import { EARLIER_RULES_NOTE, EarlierRules } from './earlier-rules.ts';
import { handleKeys } from './keys.ts';
import { handlePaste } from './paste.ts';
import previewCss from './preview.css?inline';
import { Preview } from './preview.ts';
import boxCss from './source-box.css?inline';
import { Status } from './status.ts';
import { createToolbar } from './toolbar.ts';

/** For the shadow root that holds the box, after theme.css. */
export const SOURCE_BOX_CSS: string = boxCss + previewCss + highlightCss;

/** A source this long fills the box at its greatest height. */
const FULL_LENGTH = 4000;

export interface SourceBoxOptions {
  markup: SiteMarkup;
  /** This editor's own limit of characters, in place of the site's. */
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

export function createSourceBox({ markup, limit, onInput, signal }: SourceBoxOptions): SourceBox {
  let kept: MarkdownDocument['kept'] = {};
  const textarea = element('textarea', {
    ariaLabel: 'Markdown source',
    placeholder: 'Write here. Pasted code is fenced for you.',
    dir: 'auto',
  });
  const earlierRules = new EarlierRules();
  const read = (): MarkdownDocument => ({
    source: textarea.value,
    kept,
    ...(earlierRules.apply && { rules: 1 }),
  });
  const offer = new CodeOffer(textarea, read, (hint) => status.showHint(hint));
  const preview = new Preview(markup.layout);
  const status: Status = new Status(limit ?? markup.limit, markup.counts === 'markup', offer.element);
  const refresh = backgroundJob(function* () {
    offer.update();
    yield;
    yield* showPost(read(), markup, preview, status);
    textarea.classList.toggle('full', textarea.textLength > FULL_LENGTH);
    requestAnimationFrame(() => preview.follow(textarea));
  }, signal);
  const toolbar = createToolbar(textarea, (shown) => {
    preview.element.hidden = !shown;
    refresh();
  });

  textarea.addEventListener(
    'input',
    () => {
      earlierRules.edited(textarea.value);
      status.showHint('');
      refresh();
      onInput();
    },
    { signal },
  );
  textarea.addEventListener('scroll', () => preview.follow(textarea), { passive: true });
  handleKeys(textarea, (hint) => status.showHint(hint));
  handlePaste(textarea, (hint) => status.showHint(hint));

  const panes = element('div', { className: 'panes' }, textarea, preview.element);
  return {
    element: element('div', { className: 'source-box' }, toolbar, panes, status.element),
    textarea,
    read,
    write(written) {
      textarea.value = written.source;
      kept = written.kept;
      earlierRules.written(written);
      refresh();
    },
  };
}

function* showPost(
  post: MarkdownDocument,
  markup: SiteMarkup,
  preview: Preview,
  status: Status,
): Generator<void> {
  const blocks: ConvertedBlock[] = [];
  let count = 0;
  try {
    for (const block of convertBlocks(post, markup)) {
      blocks.push(block);
      count += countCharacters(block.html, markup);
      yield;
    }
    status.showPost(count, changesIn(blocks), post.rules ? EARLIER_RULES_NOTE : '');
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    status.showRefusal(error.message);
    blocks.length = 0;
  }
  if (!preview.element.hidden) yield* preview.show(blocks);
}
