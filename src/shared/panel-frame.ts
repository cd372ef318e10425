/** What the panel posts to the page that frames it, to have its drawer closed. */
export const CLOSE_PANEL = 'orgside:close-panel';
