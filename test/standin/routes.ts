/** Makes a site's `handle` from a Hono app: requests for other hosts, or with no route, pass to the next site. */
export function handlerFor(hosts, app) {
  app.notFound(() => new Response(null, { status: 404, headers: { 'x-unrouted': '1' } }));
  return async (request) => {
    if (!hosts.test(new URL(request.url).hostname)) return undefined;
    const response = await app.fetch(request);
    return response.headers.has('x-unrouted') ? undefined : response;
  };
}
