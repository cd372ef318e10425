const MOST_WRAPPERS = 3;

/** The element that the bar goes after: the editor, or a wrapper in which the bar would be clipped or squeezed. */
export function anchorFor(container: HTMLElement): HTMLElement {
  let anchor = container;
  for (let level = 0; level < MOST_WRAPPERS; level++) {
    const wrapper = anchor.parentElement;
    if (!wrapper || wrapper.matches('body, html, form, dialog') || !isCramped(wrapper, anchor)) break;
    anchor = wrapper;
  }
  return anchor;
}

function isCramped(wrapper: HTMLElement, content: HTMLElement): boolean {
  const { display, flexDirection, flexWrap, overflowY } = getComputedStyle(wrapper);
  const isRow = display.endsWith('flex') && flexDirection.startsWith('row') && flexWrap === 'nowrap';
  const fitsTightly = wrapper.clientHeight - content.offsetHeight < 40;
  return isRow || wrapper.localName === 'label' || (overflowY !== 'visible' && fitsTightly);
}

/** By the colour of the text around the editor, since a background can be an image or belong to any ancestor. */
export function isOnDarkPage(container: HTMLElement): boolean {
  const { color } = getComputedStyle(container.parentElement ?? container);
  const [red = 0, green = 0, blue = 0] = color.startsWith('rgb')
    ? (color.match(/[\d.]+/g) ?? []).map(Number)
    : [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 170;
}
