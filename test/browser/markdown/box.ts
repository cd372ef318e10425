import { openReply } from '../support/forum.ts';

/** The forum's reply in Markdown mode. In `put` and `shown`, `‹` and `›` are the ends of the selection, and `¦` a caret. */
export async function openSourceBox(page) {
  const editor = await openReply(page);
  await editor.markdown.click();
  const { source } = editor;
  return {
    ...editor,
    preview: page.getByRole('region', { name: 'Preview' }),
    async put(marked) {
      await source.fill(marked.replace(/[‹›¦]/g, ''));
      const start = marked.search(/[‹¦]|$/);
      const end = marked.includes('›') ? marked.indexOf('›') - 1 : start;
      await source.evaluate((textarea, range) => textarea.setSelectionRange(...range), [start, end]);
    },
    shown: () =>
      source.evaluate(({ value, selectionStart: start, selectionEnd: end }) => {
        const selected = start === end ? '¦' : `‹${value.slice(start, end)}›`;
        return value.slice(0, start) + selected + value.slice(end);
      }),
    /** Through the real clipboard. */
    async paste(flavours, keys = 'ControlOrMeta+V') {
      await page.evaluate((given) => {
        const fill = (event) => {
          for (const [type, data] of Object.entries(given)) event.clipboardData.setData(type, data);
          event.preventDefault();
        };
        addEventListener('copy', fill, { once: true, capture: true });
        document.execCommand('copy');
      }, flavours);
      await source.press(keys);
    },
  };
}
