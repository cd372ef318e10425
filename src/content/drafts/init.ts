import browser from 'webextension-polyfill';
import type { Snapshot } from '../../drafts/model.ts';
import type { Offer } from '../../drafts/routes.ts';
import { isBlank, isSame } from '../../drafts/snapshot.ts';
import type { Field } from '../writing/field.ts';
import { Buttons } from './bar/buttons.ts';
import { mount } from './bar/mount.ts';
import { notRestored } from './bar/notices.ts';
import { Status } from './bar/status.ts';
import { Form } from './form.ts';
import { Locator } from './location/locator.ts';
import { learnTabPage, onNavigation } from './location/page.ts';
import { offersFor } from './offers.ts';
import { Outbox } from './outbox.ts';
import { editors, verdicts } from './posting/shared.ts';
import { watchForPosts } from './posting/watch.ts';
import { restore } from './restore.ts';
import { Session } from './session.ts';
import { isTitleField } from './title.ts';

/** After typing pauses for so long, the history may have a new version to list. */
const PAUSE = 1000;

/** Saves a field's text and offers it back, until `signal` aborts: the editor is gone, or drafts are switched off. */
export function initDrafts(field: Field, signal: AbortSignal): void {
  // A title is saved with its question, not as a draft of its own.
  if (browser.extension.inIncognitoContext || isTitleField(field.element)) return;
  const form = new Form(field);
  const opening = form.read();
  void learnTabPage().then(() => signal.aborted || start(field, form, opening, signal));
}

function start(field: Field, form: Form, opening: Snapshot, signal: AbortSignal): void {
  const locator = new Locator(field, signal);
  const status = new Status(field);
  const session = new Session(opening, locator, new Outbox((state) => status.show(state), signal));
  const buttons = new Buttons({ restore: (offer) => void attempt(() => bringBack(offer)), refresh });
  let wasBlank = isBlank(opening.content);
  let restored: Snapshot | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let busy = false;
  let dismissError: (() => void) | undefined;

  async function refresh(): Promise<void> {
    if (signal.aborted) return;
    await learnTabPage();
    // Without the worker nothing could be restored either, and the next save says why.
    buttons.offer(await offersFor(form, locator, session.writer).catch(() => ({ best: undefined, all: [] })));
  }

  function onChange(): void {
    const snapshot = form.read();
    if (isSitesOwn(snapshot, field)) return;
    session.change(snapshot);
    if (restored && !isSame(restored, snapshot)) buttons.offerUndo(undefined);
    const blank = isBlank(snapshot.content);
    clearTimeout(pause);
    pause = setTimeout(refresh, PAUSE);
    if (blank !== wasBlank) void refresh();
    wasBlank = blank;
  }

  async function bringBack(offer: Offer): Promise<void> {
    const undo = await restore(offer, form, session);
    restored = form.read();
    buttons.offerUndo(() => void attempt(() => undo().then(() => buttons.offerUndo(undefined))));
  }

  /** One at a time: a double click must not restore a draft and then the next. */
  async function attempt(action: () => Promise<void>): Promise<void> {
    if (busy) return;
    busy = true;
    dismissError?.();
    await action().catch((error) => {
      dismissError = field.notify(notRestored(error));
    });
    wasBlank = isBlank(field.read());
    await refresh();
    busy = false;
  }

  function onArrival(): void {
    void refresh();
    void watchForPosts(locator.locate().thread);
  }

  editors.add(field.element).add(mount(field, [status.element, buttons.element], signal));
  form.onChange(onChange, signal);
  field.onPostAttempt(() => signal.aborted || session.pressedPost());
  onNavigation(() => {
    session.navigated();
    onArrival();
  }, signal);
  verdicts.addEventListener('change', () => refresh().then(() => wasBlank && status.clear()), { signal });
  addEventListener('pagehide', () => session.leave(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || refresh(), { signal });
  signal.addEventListener('abort', () => {
    status.dismissFailure();
    if (field.signal.aborted) session.end();
  });
  onArrival();
  if (!isSame(opening, form.read())) onChange();
}

/** Text that no one can have typed: the page is untouched, or a rich editor is filling the textarea that it hides. */
function isSitesOwn({ content }: Snapshot, { element }: Field): boolean {
  if (!navigator.userActivation.hasBeenActive) return true;
  return content.mode === 'plain' && !isBlank(content) && !element.checkVisibility();
}
