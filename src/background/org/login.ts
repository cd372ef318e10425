import browser from 'webextension-polyfill';
import { apiHostOf, isProxyHost } from '../../org/hosts.ts';
import { OrgError } from '../../org/org-error.ts';

/** It holds the token, so it never leaves the service worker. */
export interface OrgLogin {
  apiHost: string;
  orgId: string;
  token: string;
}

/**
 * Reads the login afresh, since "Login As" replaces it. The API host follows from the page's host alone:
 * a search by org id could find a stale cookie on a former My Domain.
 */
export async function loginFor(pageOrigin: string): Promise<OrgLogin> {
  const pageHost = new URL(pageOrigin).hostname;
  const apiHost = await reachableApiHost(pageHost);
  const [token, pageToken] = await Promise.all([sessionCookie(apiHost), sessionCookie(pageHost)]);
  if (!token || (pageToken && orgIdOf(pageToken) !== orgIdOf(token))) {
    throw new OrgError(
      'login-expired',
      `There is no current login to this org at ${apiHost}. Log in again, then refresh.`,
    );
  }
  return { apiHost, orgId: orgIdOf(token), token };
}

async function reachableApiHost(pageHost: string): Promise<string> {
  if (isProxyHost(pageHost)) {
    throw new OrgError(
      'proxy-domain',
      `${pageHost} is a proxy domain, which Orgside does not support: its login does not work for the API. Open the org at its own address, or run the orgside command on its source.`,
    );
  }
  const apiHost = apiHostOf(pageHost);
  if (!apiHost)
    throw new OrgError('not-an-org', `${pageHost} is not a Salesforce org. Open the overview from Setup.`);
  if (await browser.permissions.contains({ origins: [`https://${apiHost}/*`] })) return apiHost;
  throw new OrgError(
    'no-site-access',
    `Orgside has no access to ${apiHost}. Allow it under "Site access" in the extension's details, then refresh.`,
  );
}

async function sessionCookie(host: string): Promise<string | undefined> {
  const cookies = await browser.cookies.getAll({ url: `https://${host}/`, name: 'sid' });
  // A parent domain's cookie also matches the address, but belongs to some other Salesforce site.
  return cookies.find(({ domain }) => domain.replace(/^\./, '') === host)?.value;
}

/** A session id is the org's id, "!" and the secret. Without the "!", no part of it is known to be public. */
function orgIdOf(token: string): string {
  return token.slice(0, Math.max(0, token.indexOf('!')));
}
