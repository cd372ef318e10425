import type { Adapter } from '../adapter.ts';
import { readHtml } from '../contenteditable/read.ts';
import { Writer } from '../contenteditable/writer.ts';
import { putCaretAtEnd } from '../focus.ts';

/** Any editor at all. It knows no library, only what a browser tells an editor when someone types or pastes. */
export const contenteditable: Adapter = (element) => {
  const editable = element instanceof HTMLIFrameElement ? element.contentDocument?.body : element;
  if (!editable?.isContentEditable) return undefined;
  return {
    container: element,
    open(connection) {
      const writer = new Writer(editable, connection);
      connection.track(editable);
      if (editable !== element) {
        element.addEventListener('load', () => connection.send('gone'), { signal: connection.closed });
      }
      return {
        info: {
          kind: 'contenteditable',
          label: 'contenteditable',
          name: element.getAttribute('name') || element.id,
        },
        read: () => readHtml(editable),
        write: (html, mayFocus) => writer.write(html, mayFocus),
        focus: () => putCaretAtEnd(editable),
      };
    },
  };
};
