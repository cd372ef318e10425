import { saveSettings } from '../../shared/settings.ts';
import { element } from '../element.ts';

const MIN_WIDTH = 480;
/** Leaves room for the button beside the drawer. */
const MARGIN = 72;
const KEY_STEP = 40;

const maxWidth = () => Math.max(MIN_WIDTH, window.innerWidth - MARGIN);

/** The drawer's left edge, which a pointer drags and the arrow keys move. The width is remembered. */
export function createResizer(drawer: HTMLElement, savedWidth: number): HTMLElement {
  const handle = element('div', {
    className: 'resizer',
    role: 'separator',
    tabIndex: 0,
    ariaLabel: 'Panel width',
    ariaOrientation: 'vertical',
    ariaValueMin: String(MIN_WIDTH),
  });
  // Kept apart from the width shown, so that a window that narrows for a while does not lose it.
  let wanted = savedWidth;
  const shown = () => Math.round(Math.min(Math.max(wanted, MIN_WIDTH), maxWidth()));

  function resize(width = wanted): void {
    wanted = width;
    drawer.style.width = `${shown()}px`;
    handle.ariaValueNow = String(shown());
    handle.ariaValueMax = String(maxWidth());
  }

  function remember(): void {
    wanted = shown();
    void saveSettings({ panelWidth: wanted });
  }

  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    drawer.classList.add('resizing');
  });
  handle.addEventListener('pointermove', (event) => {
    if (handle.hasPointerCapture(event.pointerId))
      resize(drawer.getBoundingClientRect().right - event.clientX);
  });
  handle.addEventListener('lostpointercapture', () => {
    drawer.classList.remove('resizing');
    remember();
  });
  handle.addEventListener('keydown', (event) => {
    const width = widthAfterKey(event.key, shown());
    if (width === undefined) return;
    event.preventDefault();
    resize(width);
    remember();
  });
  window.addEventListener('resize', () => resize());

  resize();
  return handle;
}

function widthAfterKey(key: string, width: number): number | undefined {
  return { ArrowLeft: width + KEY_STEP, ArrowRight: width - KEY_STEP, Home: MIN_WIDTH, End: maxWidth() }[key];
}
