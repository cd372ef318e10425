import { lineEnd, lineStart, replaceRange } from './edit.ts';

const INDENT = '    ';

/** Indents the selected lines, or at a caret inserts one indent. */
export function indent(textarea: HTMLTextAreaElement): boolean {
  const { selectionStart, selectionEnd } = textarea;
  if (selectionStart < selectionEnd) return editLines(textarea, (line) => line && INDENT + line);
  replaceRange(textarea, selectionStart, selectionEnd, INDENT);
  return true;
}

/** False if there was no indentation to remove. */
export function outdent(textarea: HTMLTextAreaElement): boolean {
  return editLines(textarea, (line) => line.replace(/^(\t| {1,4})/, ''));
}

function editLines(textarea: HTMLTextAreaElement, edit: (line: string) => string): boolean {
  const { value, selectionStart, selectionEnd } = textarea;
  const start = lineStart(value, selectionStart);
  // A selection that ends at the start of a line does not include that line.
  const end = lineEnd(value, Math.max(selectionStart, selectionEnd - 1));
  const lines = value.slice(start, end).split('\n');
  const edited = lines.map(edit);
  const text = edited.join('\n');
  const growth = text.length - (end - start);
  if (growth === 0) return false;

  replaceRange(textarea, start, end, text);
  const firstGrowth = (edited[0]?.length ?? 0) - (lines[0]?.length ?? 0);
  const from = selectionStart === start ? start : Math.max(start, selectionStart + firstGrowth);
  textarea.setSelectionRange(from, Math.max(from, selectionEnd + growth));
  return true;
}
