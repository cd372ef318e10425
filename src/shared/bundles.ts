import { route } from './messages.ts';

/** The parts of Orgside that a frame gets only once it needs them. */
export type Bundle = 'writing' | 'overview';

/** Asks the service worker to run a bundle in the sending frame. */
export const loadBundle = route<Bundle>('load-bundle', 'content');
