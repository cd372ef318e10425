import { CLOSE_PANEL } from '../../shared/panel-frame.ts';

/** The origin of the Setup page around the drawer; undefined in a tab of its own. */
export const framingOrigin = location.ancestorOrigins.item(0) ?? undefined;

export function closeDrawer(): void {
  if (framingOrigin) window.parent.postMessage(CLOSE_PANEL, framingOrigin);
}

/** Lets a reload of the panel's own tab show the same object. */
export function noteInAddress(object: string): void {
  if (framingOrigin) return;
  const address = new URL(location.href);
  address.searchParams.set('object', object);
  history.replaceState(null, '', address);
}
