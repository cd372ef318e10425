import { readOnlyInit } from '../../../src/org-door/read-only.ts';

const HOST = 'acme.my.salesforce.com';

/** Connects a `LiveOrg` to the stand-in without a browser, through the same check as the service worker's. */
export function transportTo(org) {
  return {
    async send(request, signal) {
      const headers = { authorization: `Bearer ${org.sid(HOST)}` };
      const response = await org.handle(
        new Request(`https://${HOST}${request.path}`, { ...readOnlyInit(request), headers, signal }),
      );
      signal.throwIfAborted();
      return { status: response.status, body: await response.text() };
    },
  };
}
