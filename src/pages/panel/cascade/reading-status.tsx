import { useLayoutEffect, useRef } from 'preact/hooks';
import { listed } from '../../../helpers/listed.ts';
import { useShown } from '../context.ts';

const MOST_NAMES = 3;

/** How far the reading is, with a button to stop it or to carry on. */
export function ReadingStatus() {
  const { cascade, state, failure, start, stop } = useShown().following;
  const unread = [...new Set(Object.values(cascade?.cascadeGraph ?? {}).flatMap((graph) => graph.unread))];
  const names = unread.length > MOST_NAMES ? `${unread.length} more objects` : listed(unread);
  const status = useRef<HTMLParagraphElement>(null);
  const hadFocus = status.current?.parentElement?.contains(document.activeElement);
  const text = {
    unasked: 'Waiting for the overview…',
    reading: `Reading ${names || 'what this object saves'}…`,
    stopped: `Stopped${names && ` before ${names} had been read`}.`,
    failed: `The cascade could not be read in full. ${failure}`,
    read: 'The cascade is ready.',
  }[state];

  // The button goes when the reading ends, and the keyboard carries on from its place.
  useLayoutEffect(() => {
    if (state === 'read' && hadFocus) status.current?.focus();
  }, [state]);

  return (
    <div
      class={
        state === 'read'
          ? 'visually-hidden'
          : `reading-status notice ${state === 'failed' ? 'danger' : 'accent'}`
      }
    >
      {state === 'reading' && <span class="spinner" />}
      <p role="status" tabIndex={-1} ref={status}>
        {text}
      </p>
      {state !== 'read' && state !== 'unasked' && (
        <button type="button" class="button" onClick={state === 'reading' ? stop : start}>
          {state === 'reading' ? 'Cancel' : 'Resume'}
        </button>
      )}
    </div>
  );
}
