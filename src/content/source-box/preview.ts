import type { ConvertedBlock } from '../../markdown/convert-blocks.ts';
import { setDirections } from '../../markdown/directions.ts';
import { sanitise } from '../../markdown/sanitise.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import { element } from '../element.ts';
import { highlightCode } from './highlight-code.ts';

const keyOf = ({ html, languages }: ConvertedBlock) => `${languages.join()} ${html}`;

/** Shows a post as its site will keep it, and redraws only the blocks that have changed. */
export class Preview {
  readonly element = element('div', {
    className: 'preview',
    role: 'region',
    ariaLabel: 'Preview',
    tabIndex: 0,
  });
  readonly #keys = new WeakMap<Element, string>();

  constructor(layout: SiteMarkup['layout']) {
    this.element.classList.add(layout);
  }

  *show(blocks: ConvertedBlock[]): Generator<void> {
    const keys = blocks.map(keyOf);
    const wanted = new Set(keys);
    const stale: Element[] = [];
    let next = this.element.firstElementChild;
    for (const [index, block] of blocks.entries()) {
      for (; next && !wanted.has(this.#keys.get(next) ?? ''); next = next.nextElementSibling)
        stale.push(next);
      if (next && this.#keys.get(next) === keys[index]) {
        next = next.nextElementSibling;
      } else {
        // The old block stays until its successor is ready, so that nothing flickers.
        this.element.insertBefore(yield* this.#draw(block), next);
        for (const old of stale.splice(0)) old.remove();
        yield;
      }
    }
    for (; next; next = next.nextElementSibling) stale.push(next);
    for (const old of stale) old.remove();
  }

  /** Scrolls as far through the preview as `source` is through its text. */
  follow(source: HTMLElement): void {
    const range = ({ scrollHeight, clientHeight }: HTMLElement) => scrollHeight - clientHeight;
    if (range(source) > 0) this.element.scrollTop = (range(this.element) * source.scrollTop) / range(source);
  }

  *#draw(block: ConvertedBlock): Generator<void, HTMLElement> {
    const view = element('div', { innerHTML: sanitise(block.html, { remote: 'images' }) });
    this.#keys.set(view, keyOf(block));
    // Following a link here must not take the page, and the post, away.
    for (const link of view.querySelectorAll('a'))
      Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
    setDirections(view);
    for (const [index, pre] of view.querySelectorAll('pre').entries())
      yield* highlightCode(pre, block.languages[index]);
    return view;
  }
}
