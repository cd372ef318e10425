import { findOffers, type Offer } from '../../drafts/routes.ts';
import { send } from '../../shared/messages.ts';
import type { Form } from './form.ts';
import type { Locator } from './location/locator.ts';

export interface Offers {
  /** What one click restores: the newest draft, though a bare title never comes before a text. */
  best: Offer | undefined;
  /** Every draft and version of this editor, newest first. */
  all: Offer[];
}

export async function offersFor(form: Form, locator: Locator, writer: string): Promise<Offers> {
  const { thread, editor, position } = locator.locate();
  const found = await send(findOffers, { thread, editor, writer, current: form.read() });
  // A question that was begun elsewhere on the page is no reply.
  const fits = (offer: Offer) => !offer.hasTitle || offer.position === position || form.findTitle();
  const all = locator.own(found).filter(fits);
  const drafts = all.filter(({ reason }) => reason === 'latest');
  return { best: drafts.find(({ hasBody }) => hasBody) ?? drafts[0], all };
}
