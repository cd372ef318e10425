import type { SourceBox } from '../source-box/source-box.ts';
import { postButtonOf } from './post-buttons.ts';
import type { SourceSync } from './source-sync.ts';

/** Writes the source at each sign that the user is done with it, ahead of the click or key that posts. */
export function flushBeforePosts(
  container: HTMLElement,
  box: SourceBox,
  sync: SourceSync,
  signal: AbortSignal,
): void {
  const { element } = box;
  const options = { capture: true, signal };
  const isInBox = (event: Event) => event.composedPath().includes(element);

  async function onKey(event: KeyboardEvent): Promise<void> {
    if (!isInBox(event)) return;
    // The post button may be disabled until the editor has the text, and Tab would pass over it.
    if (event.key === 'Tab') sync.flush(false);
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing || event.repeat)
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
    await sync.flush(true);
    const button = postButtonOf(container);
    if (button) button.click();
    // The site may have this shortcut itself.
    else if (!sync.failure) container.parentNode?.dispatchEvent(new KeyboardEvent(event.type, event));
  }

  addEventListener('keydown', onKey, options);
  addEventListener('pointerdown', (event) => isInBox(event) || sync.flush(true), options);
  element.addEventListener('pointerleave', () => sync.flush(false), { signal });
  element.addEventListener(
    'focusout',
    ({ relatedTarget }) => element.contains(relatedTarget as Node | null) || sync.flush(true),
    options,
  );
}
