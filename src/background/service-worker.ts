import { serveBundles } from './bundles.ts';
import { serveDrafts } from './drafts/serve.ts';

serveBundles();
serveDrafts();
