import { textOf } from './plain-text.ts';
import { sanitise } from './sanitise.ts';

/** Puts HTML and its plain text on the clipboard. Call it from a click; it rejects if the browser refuses. */
export async function copyRichText(html: string): Promise<void> {
  const clean = sanitise(html);
  const flavours = { 'text/html': clean, 'text/plain': textOf(clean) };
  // A frame's permissions policy can forbid the clipboard API, but not the copy command.
  if (copyByCommand(flavours)) return;
  const blobs = Object.entries(flavours).map(([type, data]) => [type, new Blob([data], { type })]);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

function copyByCommand(flavours: Record<string, string>): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent) => {
    for (const [type, data] of Object.entries(flavours)) event.clipboardData?.setData(type, data);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = true;
  };
  window.addEventListener('copy', fill, true);
  document.execCommand('copy');
  window.removeEventListener('copy', fill, true);
  return copied;
}
