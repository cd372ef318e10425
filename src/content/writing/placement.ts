import { CANDIDATES, isCandidate } from './candidates.ts';

/** A wrapper that is no more than this much taller than its editor holds only toolbars and the like, in pixels. */
const ROOM_FOR_TOOLBARS = 200;

/** The element that the bar goes after: the editor, or a wrapper in which the bar would be clipped or squeezed. */
export function anchorFor(container: HTMLElement): HTMLElement {
  let anchor = container;
  for (
    let wrapper = container.parentElement;
    wrapper && wrapsOnly(wrapper, container);
    wrapper = wrapper.parentElement
  ) {
    const { display, flexDirection, flexWrap, overflowY } = getComputedStyle(wrapper);
    const isRow = display.endsWith('flex') && flexDirection.startsWith('row') && flexWrap === 'nowrap';
    const squeezes = wrapper === anchor.parentElement && (isRow || overflowY !== 'visible');
    if (squeezes || wrapper.localName === 'label' || overflowY === 'hidden') anchor = wrapper;
  }
  return anchor;
}

function wrapsOnly(wrapper: HTMLElement, container: HTMLElement): boolean {
  if (wrapper.matches('body, html, form, dialog, [role="dialog"]')) return false;
  if (wrapper.clientHeight - container.offsetHeight > ROOM_FOR_TOOLBARS) return false;
  return [...wrapper.querySelectorAll(CANDIDATES)].every(
    (other) => container.contains(other) || !isCandidate(other) || !other.checkVisibility(),
  );
}

/** By the colour of the text around the editor, since a background can be an image or belong to any ancestor. */
export function isOnDarkPage(container: HTMLElement): boolean {
  const { color } = getComputedStyle(container.parentElement ?? container);
  const [red = 0, green = 0, blue = 0] = color.startsWith('rgb')
    ? (color.match(/[\d.]+/g) ?? []).map(Number)
    : [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 170;
}
