import type { Adapter, Connection, Editor } from '../adapter.ts';

export const textarea: Adapter = (element) =>
  element instanceof HTMLTextAreaElement
    ? { container: element, open: (connection) => open(element, connection) }
    : undefined;

function open(element: HTMLTextAreaElement, connection: Connection): Editor {
  connection.track(element);
  onAssignment(element, connection);
  return {
    info: { kind: 'textarea', label: 'textarea', name: element.name || element.id },
    read: () => element.value,
    write(text) {
      if (element.readOnly || element.disabled) return 'refused';
      // Past the element's own setter, or React would take the event below for no change.
      Reflect.set(HTMLTextAreaElement.prototype, 'value', text, element);
      element.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      element.dispatchEvent(new Event('change', { bubbles: true }));
      return element.value === text.replace(/\r\n?/g, '\n') ? 'taken' : 'refused';
    },
    focus: () => element.focus(),
  };
}

/** No event tells when the site sets the text, as it does to clear it after a post. */
function onAssignment(element: HTMLTextAreaElement, { send, track, closed }: Connection): void {
  const own = Object.getOwnPropertyDescriptor(element, 'value');
  const { get, set } = own ?? Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value') ?? {};
  const changed = () => {
    track(element);
    send('change');
  };
  Object.defineProperty(element, 'value', {
    configurable: true,
    get,
    set(value) {
      const before = element.value;
      set?.call(element, value);
      if (element.value !== before) changed();
    },
  });
  element.form?.addEventListener('reset', () => setTimeout(changed), { signal: closed });
  closed.addEventListener('abort', () =>
    own ? Object.defineProperty(element, 'value', own) : Reflect.deleteProperty(element, 'value'),
  );
}
