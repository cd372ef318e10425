import { openPanelInTab } from '../../../org-door/client.ts';
import { CLOSE_PANEL } from '../../../shared/panel-frame.ts';
import { panelPath } from '../../../shared/panel-place.ts';
import type { Host } from '../host.ts';
import { lastOverview } from './last-overview.ts';
import { openSession } from './session.ts';

/** The origin of the Setup page around the drawer; null in a tab of its own. */
const pageOrigin = location.ancestorOrigins.item(0);

export const extensionHost: Host = pageOrigin
  ? {
      connect: openSession,
      lastOverview,
      remember() {},
      drawer: {
        pageOrigin,
        close: () => window.parent.postMessage(CLOSE_PANEL, pageOrigin),
        openInTab: openPanelInTab,
      },
    }
  : {
      connect: openSession,
      lastOverview,
      remember: (place) => history.replaceState(null, '', panelPath(place)),
    };
