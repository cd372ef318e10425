import { focusedElement, hasCaret } from '../../editors/focus.ts';

/** Some editors move the document's selection a moment after a write. The source keeps its place all the same. */
export function keepCaret(textarea: HTMLTextAreaElement, signal: AbortSignal): void {
  let place: Parameters<HTMLTextAreaElement['setSelectionRange']> | undefined;

  function check(): void {
    if (focusedElement() !== textarea) return;
    if (hasCaret(textarea))
      place = [textarea.selectionStart, textarea.selectionEnd, textarea.selectionDirection];
    else if (place) textarea.setSelectionRange(...place);
  }

  for (const type of ['keydown', 'input', 'selectionchange'])
    addEventListener(type, check, { capture: true, signal });
}
