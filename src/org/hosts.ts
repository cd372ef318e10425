/** The ending of a page's host, and the ending of the host that serves the same org's API. */
const API_SUFFIXES: [page: string, api: string][] = [
  ['.my.salesforce.com', '.my.salesforce.com'],
  ['.lightning.force.com', '.my.salesforce.com'],
  ['.my.salesforce-setup.com', '.my.salesforce.com'],
  ['.my.salesforce.mil', '.my.salesforce.mil'],
  ['.lightning.force.mil', '.my.salesforce.mil'],
  ['.lightning.crmforce.mil', '.my.salesforce.mil'],
  ['.my.sfcrmproducts.cn', '.my.sfcrmproducts.cn'],
  ['.lightning.sfcrmapps.cn', '.my.sfcrmproducts.cn'],
  ['.setup.sfcrmproducts.cn', '.my.sfcrmproducts.cn'],
];

/** A `.mil` org may have either of two Lightning hosts, so it stays where it is: its My Domain leads on. */
const LIGHTNING_SUFFIXES: [page: string, lightning: string][] = [
  ['.my.salesforce.com', '.lightning.force.com'],
  ['.my.salesforce-setup.com', '.lightning.force.com'],
  ['.my.sfcrmproducts.cn', '.lightning.sfcrmapps.cn'],
  ['.setup.sfcrmproducts.cn', '.lightning.sfcrmapps.cn'],
];

function siblingOf(host: string, table: [from: string, to: string][]): string | undefined {
  const suffixes = table.find(([from]) => host.endsWith(from));
  return suffixes && host.slice(0, -suffixes[0].length) + suffixes[1];
}

export function apiHostOf(pageHost: string): string | undefined {
  return siblingOf(pageHost, API_SUFFIXES);
}

export function lightningHostOf(pageHost: string): string {
  return siblingOf(pageHost, LIGHTNING_SUFFIXES) ?? pageHost;
}

/** Microsoft Defender for Cloud Apps serves the org under its own domain, where the API does not accept the login. */
export function isProxyHost(pageHost: string): boolean {
  return pageHost.endsWith('.mcas.ms');
}
