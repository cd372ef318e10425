import { createHash } from 'node:crypto';
import { longId } from '../../../src/org/live/soql.ts';

export const digest = (text) => createHash('sha256').update(text).digest();

/** An 18-character id in mixed case that is the same on every run. */
export function idOf(prefix, name) {
  const letters = digest(`${prefix} ${name.toLowerCase()}`).toString('base64').replace(/\W/g, '');
  return longId(prefix + letters.slice(0, 12));
}

/** A standard object's name, or a custom one's id in 15 characters. */
export function durableIdOf(object) {
  return /__[a-z]+$/i.test(object) ? idOf('01I', object).slice(0, 15) : object;
}
