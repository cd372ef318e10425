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

export function apiHostOf(pageHost: string): string | undefined {
  const suffixes = API_SUFFIXES.find(([page]) => pageHost.endsWith(page));
  return suffixes && pageHost.slice(0, -suffixes[0].length) + suffixes[1];
}

/** Microsoft Defender for Cloud Apps serves the org under its own domain, where the API does not accept the login. */
export function isProxyHost(pageHost: string): boolean {
  return pageHost.endsWith('.mcas.ms');
}
