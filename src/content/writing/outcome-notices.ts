import { formatsOnlyIn } from '../../editors/read-back.ts';
import { copyRichText } from '../../markdown/clipboard.ts';
import type { Bar } from './bar.ts';
import type { RemoteEditor } from './remote-editor.ts';
import type { Failure } from './source-sync.ts';

const HELD = 'Nothing was posted.';
const POST_ANYWAY = 'Press the button again to post what the editor holds.';
const LEAVE_ANYWAY = 'Press Markdown again to see what the editor holds; your source is kept.';
const COPIED = 'Copied. Select everything in the editor above, and paste over it.';

/** Tells the user what became of a write: that the editor refused it, or dropped some of its formatting. */
export class OutcomeNotices {
  #askedToLeave: Failure | undefined;
  #revealed = false;

  constructor(
    private readonly editor: RemoteEditor,
    private readonly bar: Bar,
  ) {}

  show(failure: Failure | undefined, taken?: string): void {
    if (failure) this.#showFailure(failure);
    else this.bar.dismiss('write');
    const dropped = taken === undefined ? [] : formatsOnlyIn(taken, this.editor.read());
    if (!dropped.length) this.bar.dismiss('dropped');
    else {
      const text = `This editor does not keep ${new Intl.ListFormat('en').format(dropped)}, so the post will lack that.`;
      this.bar.notify({ id: 'dropped', level: 'warning', text });
    }
  }

  showHeld(failure: Failure): void {
    this.#showFailure(failure, HELD, POST_ANYWAY);
  }

  /** The first time, it explains instead, unless the editor is already in view. */
  mayLeave(failure: Failure): boolean {
    const convertible = 'html' in failure;
    if (convertible && (this.#revealed || this.#askedToLeave === failure)) return true;
    this.#askedToLeave = failure;
    this.#showFailure(failure, '', convertible ? LEAVE_ANYWAY : '');
    return false;
  }

  #showFailure(failure: Failure, before = '', after = ''): void {
    const refused = 'html' in failure;
    const reason = refused
      ? 'The editor did not take your text.'
      : `${failure.message} The editor still has its earlier text.`;
    this.bar.notify({
      id: 'write',
      level: 'error',
      text: [before, reason, 'Your Markdown is kept.', after].join(' ').trim(),
      actions: refused ? [{ label: 'Copy as rich text', run: () => void this.#copy(failure) }] : [],
    });
  }

  async #copy(failure: { html: string }): Promise<void> {
    try {
      await copyRichText(failure.html);
      this.#revealed = true;
      this.editor.call('conceal', false);
      this.#showFailure(failure, '', COPIED);
    } catch (error) {
      this.#showFailure(failure, '', `The browser refused to copy it: ${error}`);
    }
  }
}
