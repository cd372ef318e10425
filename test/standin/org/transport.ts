import { readOnlyInit } from '../../../src/org-door/read-only.ts';

const HOST = 'acme.my.salesforce.com';

/** Connects a `LiveOrg` to the stand-in without a browser, through the same check as the service worker's. */
export function transportTo(org) {
  return {
    async send(request, signal) {
      signal.throwIfAborted();
      const headers = { authorization: `Bearer ${org.sid(HOST)}` };
      const answer = org.handle(
        new Request(`https://${HOST}${request.path}`, { ...readOnlyInit(request), headers }),
      );
      const response = await unlessAborted(answer, signal);
      return { status: response.status, body: await response.text() };
    },
  };
}

/** Gives up as `fetch` does. A `Request` cannot pass the signal on: Node stops doing so once it has collected the request. */
function unlessAborted(answer, signal) {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(signal.reason);
    signal.addEventListener('abort', giveUp);
    answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}
