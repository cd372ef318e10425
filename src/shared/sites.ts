/** `forum`: Salesforce's public forums. `org`: inside a customer's org. `community`: Experience Cloud, on any domain. */
export type SiteKind = 'forum' | 'org' | 'community';

const FORUM_HOST = /^(developer|success|trailblazers|trailhead)\.salesforce\.com$/;
const ORG_HOST =
  /\.(salesforce\.(com|mil)|salesforce-setup\.com|(crm|cloud|visual)?force\.(com|mil)|sfcrm(apps|products)\.cn|mcas\.ms)$/;

export function siteKind(host: string): SiteKind {
  if (FORUM_HOST.test(host)) return 'forum';
  return ORG_HOST.test(host) ? 'org' : 'community';
}

/** The host in the address bar. Switches apply to a whole tab, whichever frame an editor is in. */
export function currentSite(): string {
  const topOrigin = location.ancestorOrigins.item(location.ancestorOrigins.length - 1) ?? location.origin;
  return URL.canParse(topOrigin) ? new URL(topOrigin).hostname : location.hostname;
}
