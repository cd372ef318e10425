import { copiesIn } from '../../../drafts/fingerprint.ts';
import { type Awaited, findAwaited, markPosted } from '../../../drafts/routes.ts';
import { threadAt } from '../../../drafts/thread.ts';
import { send } from '../../../shared/messages.ts';
import { currentPage } from '../location/page.ts';
import { readPage } from './page-text.ts';
import { verdicts } from './shared.ts';

const DURATION = 30_000;
/** Between two readings of a page that keeps changing: this many milliseconds, plus 20 times what a reading takes. */
const PAUSE = 50;
const CHANGES = { childList: true, characterData: true, subtree: true, attributeFilter: ['class', 'hidden'] };

/** `seenAt` is the address at which this page showed it. */
const awaited = new Map<string, Awaited & { seenAt?: string }>();
let observer: MutationObserver | undefined;
let scheduled: ReturnType<typeof setTimeout> | undefined;
let expiry: ReturnType<typeof setTimeout> | undefined;
let pause = PAUSE;

/** For a while, looks on the page for the texts that have left an editor of this thread, or for a new question. */
export async function watchForPosts(thread?: string): Promise<void> {
  const threads = [threadAt(currentPage().url), ...(thread ? [thread] : [])];
  const found = await send(findAwaited, { threads }).catch(() => []);
  if (!found.length) return;
  for (const draft of found) awaited.set(draft.draftId, { ...awaited.get(draft.draftId), ...draft });
  clearTimeout(expiry);
  expiry = setTimeout(stop, DURATION);
  addEventListener('pagehide', checkIfDue);
  await check();
}

function stop(): void {
  observer?.disconnect();
  removeEventListener('pagehide', checkIfDue);
  awaited.clear();
}

function checkIfDue(): void {
  if (scheduled) void check();
}

function onMutations(mutations: MutationRecord[]): void {
  const isTyping = ({ target }: MutationRecord) =>
    (target as HTMLElement).isContentEditable ?? target.parentElement?.isContentEditable;
  if (!mutations.every(isTyping)) scheduled ??= setTimeout(check, pause);
}

async function check(): Promise<void> {
  clearTimeout(scheduled);
  scheduled = undefined;
  if (!awaited.size) return;
  const started = performance.now();
  const { text, isRefusal, roots } = readPage();
  pause = PAUSE + 20 * (performance.now() - started);
  observer ??= new MutationObserver(onMutations);
  for (const root of roots) observer.observe(root, CHANGES);

  const { url } = currentPage();
  const marks = [...awaited.values()].map(async (draft) => {
    const shown = !isRefusal && copiesIn(text, draft.fingerprint) > draft.copies;
    if (shown) draft.seenAt = url;
    // A site may show a post at once, and take it away when its server refuses.
    const withdrawn = !shown && (isRefusal || draft.seenAt === url);
    if (draft.posted ? !withdrawn : !shown) return;
    draft.posted = shown;
    await send(markPosted, { draftId: draft.draftId, hash: draft.fingerprint.hash, posted: shown });
    verdicts.dispatchEvent(new Event('change'));
  });
  // A verdict that cannot be stored leaves the draft as it was.
  await Promise.allSettled(marks);
}
