import type { Location } from '../../../drafts/model.ts';
import { threadAt, withoutSecrets } from '../../../drafts/thread.ts';
import type { Field } from '../../writing/field.ts';
import { feedItemOf } from './feed-item.ts';
import { lastingNameOf } from './names.ts';
import { currentPage, frameName } from './page.ts';
import { isWrittenAt, type Spot, spotOf } from './position.ts';

const locators = new Set<Locator>();

/** Says where an editor is now. That changes when a page keeps its editor through a navigation. */
export class Locator {
  readonly #element: Element;
  readonly #name: string;

  constructor(field: Field, signal: AbortSignal) {
    this.#element = field.element;
    this.#name = [lastingNameOf(field), frameName()].filter(Boolean).join(' in ');
    locators.add(this);
    signal.addEventListener('abort', () => locators.delete(this));
  }

  locate(): Location {
    return this.#survey().location;
  }

  /** Of the drafts that have this editor's thread and name, those that are its own. */
  own<Draft extends { position: string }>(drafts: Draft[]): Draft[] {
    if (!drafts.length) return drafts;
    const { location, spot } = this.#survey();
    const namesakes = [...locators]
      .filter((other) => other !== this && other.#name === this.#name && other.#element.isConnected)
      .map((other) => other.#survey())
      .filter((other) => other.location.thread === location.thread)
      .map((other) => other.spot);
    return drafts.filter(({ position }) => isWrittenAt(position, spot, namesakes));
  }

  #survey(): { location: Location; spot: Spot } {
    const page = currentPage();
    const pageThread = threadAt(page.url);
    const item = feedItemOf(this.#element, pageThread);
    const spot = spotOf(this.#element, item?.element);
    const location = {
      thread: item?.thread ?? pageThread,
      editor: this.#name,
      position: spot.position,
      url: withoutSecrets(item?.url ?? page.url),
      pageTitle: item?.heading ?? page.title,
    };
    return { location, spot };
  }
}
