import { serveBundles } from './bundles.ts';
import { serveDrafts } from './drafts/serve.ts';
import { serveOrg } from './org/serve.ts';

serveBundles();
serveDrafts();
serveOrg();
