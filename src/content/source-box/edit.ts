import { escapeHtml } from '../../markdown/dom.ts';

/** Replaces a range as one step of the browser's own undo history, which setting `value` would clear. */
export function replaceRange(textarea: HTMLTextAreaElement, start: number, end: number, text: string): void {
  textarea.focus();
  textarea.setSelectionRange(start, end);
  // `insertText` lays the box out again for each line, which takes seconds for a long log.
  if (text.includes('\n', 1)) document.execCommand('insertHTML', false, escapeHtml(text));
  else document.execCommand(text ? 'insertText' : 'delete', false, text);
  textarea.setSelectionRange(start + text.length, start + text.length);
}

export const lineStart = (text: string, position: number): number =>
  position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;

export function lineEnd(text: string, position: number): number {
  const end = text.indexOf('\n', position);
  return end < 0 ? text.length : end;
}

/** `block` with the newlines that put it on lines of its own in place of the selection. */
export function onOwnLines(
  { value, selectionStart, selectionEnd }: HTMLTextAreaElement,
  block: string,
): string {
  const before = selectionStart > lineStart(value, selectionStart) ? '\n' : '';
  return `${before}${block}${value[selectionEnd] === '\n' ? '' : '\n'}`;
}
