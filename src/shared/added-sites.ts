import browser from 'webextension-polyfill';

export const patternFor = (host: string) => `https://${host}/*`;

export function isBuiltInSite(host: string): boolean {
  return (browser.runtime.getManifest().host_permissions ?? []).some((pattern) => {
    const allowed = hostIn(pattern);
    return allowed.startsWith('*.') ? `.${host}`.endsWith(allowed.slice(1)) : host === allowed;
  });
}

/** The hosts that the user has enabled beyond the manifest's. Chrome's permissions are the only record of them. */
export async function addedSites(): Promise<string[]> {
  const { origins = [] } = await browser.permissions.getAll();
  // "On all sites" in Chrome's own menu is no request to treat every site as a community.
  return origins.map(hostIn).filter((host) => /^[\w.-]+$/.test(host) && !isBuiltInSite(host));
}

function hostIn(pattern: string): string {
  return pattern.split('/')[2] ?? '';
}
