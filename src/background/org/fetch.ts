import type { ApiRequest, ApiResponse } from '../../org/live/transport.ts';
import { OrgError } from '../../org/org-error.ts';
import { readOnlyInit } from '../../org-door/read-only.ts';
import type { OrgLogin } from './login.ts';

export async function fetchFromOrg(
  { apiHost, token }: OrgLogin,
  request: ApiRequest,
  signal: AbortSignal,
): Promise<ApiResponse> {
  const init = readOnlyInit(request);
  const offline = (): never => {
    throw new OrgError(
      'offline',
      `${apiHost} cannot be reached. You may be offline: check your connection, then refresh.`,
    );
  };
  const response = await fetch(`https://${apiHost}${request.path}`, {
    ...init,
    headers: {
      Authorization: `Bearer ${token}`,
      Accept: request.isText ? '*/*' : 'application/json',
      ...(init.body && { 'Content-Type': 'application/json' }),
    },
    credentials: 'omit',
    cache: 'no-store',
    redirect: 'manual',
    signal,
  }).catch(offline);
  if (response.type === 'opaqueredirect') {
    throw new OrgError(
      'redirected',
      `${apiHost} answered with a redirect, which Orgside does not follow. The org's address may have changed: log in again at its current one.`,
    );
  }
  // An error page may quote the request's headers.
  const body = (await response.text().catch(offline)).replaceAll(token, '(session id)');
  return { status: response.status, body };
}
