import { openDraftsPage } from '../../../drafts/routes.ts';
import { copyRichText } from '../../../markdown/clipboard.ts';
import { htmlOf } from '../../../markdown/html-of.ts';
import { send } from '../../../shared/messages.ts';
import type { Notice, WritingField } from '../../writing/field.ts';
import type { SaveState } from '../outbox.ts';

export const OPEN_DRAFTS = { label: 'Open all drafts', run: () => void send(openDraftsPage, undefined) };

export function notSaved({ cause, message }: SaveState & { name: 'failed' }, field: WritingField): Notice {
  const copy = { label: 'Copy text', run: () => void copyRichText(htmlOf(field.read())) };
  const texts = {
    reloaded:
      'Orgside was updated or reloaded, so this text is no longer being saved. Post it, or copy it and reload the page.',
    full: 'This text is not being saved, because the storage is full. Delete some drafts or free some disk space.',
    other: `This text is not being saved: ${asClause(message)}.`,
  };
  const actions = cause === 'full' ? [copy, OPEN_DRAFTS] : [copy];
  return { id: 'draft-not-saved', level: 'error', text: texts[cause], actions };
}

export function notRestored({ message }: Error): Notice {
  const text = `The text could not be brought back: ${asClause(message)}.`;
  return { id: 'draft-not-restored', level: 'error', text, actions: [OPEN_DRAFTS] };
}

const asClause = (message: string) => message.replace(/\.$/, '');
