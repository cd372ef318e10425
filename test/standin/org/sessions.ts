import { apiHostOf } from '../../../src/org/hosts.ts';
import { digest, idOf } from './ids.ts';

/** The org's My Domain before it was renamed. Its cookie lingers, and is no longer valid. */
export const STALE_HOST = 'a-former-name.my.salesforce.com';

const apiHostBehind = (host) => apiHostOf(host.replace(/\.mcas\.ms$/, '')) ?? host;

/** Each My Domain is an org of its own. */
export const orgIdAt = (host) => idOf('00D', apiHostBehind(host));

/** Each host has its own session id, and only the API host's is valid for the API. */
export function sidOf(host, user, orgHost = host) {
  return `${orgIdAt(orgHost).slice(0, 15)}!${digest(`${host} ${user}`).toString('base64url')}`;
}

/** In Playwright's form. The stale one comes first, where a search by org id would find it. */
export function cookiesOf(pageHost, user) {
  const apiHost = apiHostBehind(pageHost);
  const siblings = ['.lightning.force.com', '.my.salesforce-setup.com'].map((suffix) =>
    apiHost.replace(/\.my\.salesforce\.com$/, suffix),
  );
  return [...new Set([STALE_HOST, pageHost, ...siblings, apiHost])].map((domain) => ({
    name: 'sid',
    value: sidOf(domain, user, pageHost),
    domain,
    path: '/',
    secure: true,
    httpOnly: true,
    sameSite: 'None',
  }));
}
