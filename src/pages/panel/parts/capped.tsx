import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

const PAGE = 100;

interface Props<Entry> {
  entries: readonly Entry[];
  first: number;
  /** Gives an `li`. */
  children(entry: Entry, index: number): ComponentChildren;
}

/** The start of a list, and a button for more, so that no list is too long to read or to draw at once. */
export function Capped<Entry>({ entries, first, children }: Props<Entry>) {
  const [limit, setLimit] = useState(first);
  // The button takes a row itself, so it never stands in for just one.
  const shown = entries.length > limit + 1 ? limit : entries.length;
  const left = entries.length - shown;

  function showMore({ currentTarget }: { currentTarget: HTMLElement }): void {
    const last = currentTarget.parentElement?.previousElementSibling;
    setLimit(limit + PAGE);
    // The button may go; the keyboard carries on from the first new entry.
    requestAnimationFrame(() => last?.nextElementSibling?.querySelector<HTMLElement>('a, button')?.focus());
  }

  return (
    <>
      {entries.slice(0, shown).map(children)}
      {left > 0 && (
        <li class="more">
          <button type="button" onClick={showMore}>
            {left > PAGE + 1 ? `Show ${PAGE} more of ${left}` : `Show ${left} more`}
          </button>
        </li>
      )}
    </>
  );
}
