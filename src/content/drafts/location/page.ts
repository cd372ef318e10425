import { readTabPage, type TabPage } from '../../../drafts/routes.ts';
import { idsIn } from '../../../drafts/salesforce-id.ts';
import { postAt } from '../../../drafts/thread.ts';
import { send } from '../../../shared/messages.ts';
import { outermostWindow } from '../../tree.ts';

let tabPage: TabPage | undefined;

/** A frame of another origin cannot see the address of its tab, so it asks the service worker. */
export async function learnTabPage(): Promise<void> {
  if (outermostWindow() !== window.top) tabPage = await send(readTabPage, undefined).catch(() => tabPage);
}

/** The page in the address bar, unless this frame shows a thread of its own. */
export function currentPage(): TabPage {
  const shown = postAt(location.href) ? window : outermostWindow();
  const own = { url: shown.location.href, title: shown.document.title };
  return tabPage && !postAt(own.url) ? tabPage : own;
}

/** Tells this frame from others on the page. Of its query only record ids count: the rest is often made anew. */
export function frameName(): string {
  if (window === window.top || location.protocol !== 'https:' || postAt(location.href)) return '';
  return [location.pathname, ...idsIn(location.search)].join(' ');
}

/** Which of its parent's frames holds the outermost document that can be seen. */
export function frameIndex(): number {
  const outermost = outermostWindow();
  const { parent } = outermost;
  if (parent === outermost) return 0;
  return Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(outermost);
}

/** Single-page navigations of every kind. */
export function onNavigation(listener: () => void, signal: AbortSignal): void {
  const { navigation } = outermostWindow() as { navigation?: EventTarget };
  navigation?.addEventListener('currententrychange', listener, { signal });
}
