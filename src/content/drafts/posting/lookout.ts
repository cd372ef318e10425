import { copiesIn, fingerprintOf, type PageText } from '../../../drafts/fingerprint.ts';
import type { Snapshot } from '../../../drafts/model.ts';
import { noteDeparture } from '../../../drafts/routes.ts';
import { htmlOf } from '../../../markdown/html-of.ts';
import { textOf } from '../../../markdown/plain-text.ts';
import { send } from '../../../shared/messages.ts';
import { readPage } from './page-text.ts';
import { watchForPosts } from './watch.ts';

/** Gathers the evidence that one writer's text was posted: the page shows it once more than it did before. */
export class Lookout {
  readonly #writer: string;
  readonly #thread: string;
  #before: PageText | undefined;
  #preparing: ReturnType<typeof setTimeout> | undefined;

  constructor(writer: string, thread: string) {
    this.#writer = writer;
    this.#thread = thread;
  }

  /** Reads the page when writing begins, for a site whose post button we will not recognise. */
  prepare(): void {
    this.#preparing ??= setTimeout(() => {
      this.#before = readPage().text;
    });
  }

  expect({ title, content }: Snapshot, pressedPost: boolean): void {
    const fingerprint = fingerprintOf(textOf(htmlOf(content))) ?? fingerprintOf(title);
    if (!fingerprint) return;
    const before = (!pressedPost && this.#before) || readPage().text;
    this.#preparing = undefined;
    const departure = {
      writer: this.#writer,
      fingerprint,
      copies: copiesIn(before, fingerprint),
      pressedPost,
    };
    // If this fails, the draft stays on offer, which is the safe mistake.
    send(noteDeparture, departure).then(
      () => watchForPosts(this.#thread),
      () => {},
    );
  }
}
