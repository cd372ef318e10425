import { keepLoaderOnAddedSites } from './added-sites.ts';
import { serveBundles } from './bundles.ts';
import { keepConfigRedirect } from './config-redirect.ts';
import { serveDrafts } from './drafts/serve.ts';
import { serveOrg } from './org/serve.ts';

serveBundles();
serveDrafts();
serveOrg();
keepConfigRedirect();
keepLoaderOnAddedSites();
