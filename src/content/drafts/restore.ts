import type { Snapshot } from '../../drafts/model.ts';
import { type Offer, readOffer } from '../../drafts/routes.ts';
import { send } from '../../shared/messages.ts';
import type { Form } from './form.ts';
import type { Session } from './session.ts';

/** Puts a stored version into the editor. Returns a function that undoes it. Both throw the reason for a failure. */
export async function restore(offer: Offer, form: Form, session: Session): Promise<() => Promise<void>> {
  const { draftId, versionKey, hasTitle, hasBody } = offer;
  const stored = await send(readOffer, { draftId, versionKey });
  form.findTitle();
  const replaced = form.read();
  // A draft that lacks a title or a text leaves alone the one that is there.
  const title = hasTitle ? stored.title : replaced.title;
  await put({ title, content: hasBody ? stored.content : replaced.content }, form);
  session.restored(form.read(), replaced, draftId);

  return async () => {
    const undone = form.read();
    await put(replaced, form);
    session.restored(form.read(), undone);
  };
}

async function put(snapshot: Snapshot, form: Form): Promise<void> {
  if (!(await form.write(snapshot))) throw new Error('the editor did not take it');
}
