import { once } from 'node:events';
import { createServer } from 'node:https';
import { getRequestListener } from '@hono/node-server';
import { generate } from 'selfsigned';
import { createCommunities } from './communities/site.ts';
import { createForum } from './forum/site.ts';
import { createHome } from './home.ts';
import { createOrgApi } from './org/site.ts';
import { createSetup } from './setup/site.ts';

const certificate = generate([{ name: 'commonName', value: 'Orgside stand-in' }], { keyType: 'ec' });

/**
 * One loopback HTTPS server that answers for Salesforce's host names. Each site has `handle(request)`, which
 * gives a Response, or undefined for a request that is not its own, beside its own state and switches.
 */
export async function startStandin({ orgFolder } = {}) {
  const org = createOrgApi({ folder: orgFolder });
  const forum = createForum();
  const sites = {
    org,
    forum,
    communities: createCommunities(),
    // After the communities, since Setup answers every other path on an org's hosts.
    setup: createSetup({ org }),
    home: createHome({ org, forum }),
  };
  const overrides = [];
  const requests = [];

  async function answer(request) {
    requests.push({ method: request.method, url: request.url, headers: Object.fromEntries(request.headers) });
    for (const site of [...overrides, ...Object.values(sites)]) {
      const response = await site.handle(request);
      if (response) return response;
    }
    return new Response(`The stand-in has nothing at ${request.url}`, { status: 404 });
  }

  const { private: key, cert } = await certificate;
  const server = createServer({ key, cert }, getRequestListener(answer, { overrideGlobalObjects: false }));
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    ...sites,
    port: server.address().port,
    /** Every request so far, to any host. */
    requests,
    /** Answers before the sites do, wherever `handle` returns a Response. */
    override(handle) {
      overrides.unshift({ handle });
    },
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
