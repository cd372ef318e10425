import { guessLanguage } from '../../markdown/paste/guess-language.ts';
import { highlight } from '../../shared/highlight.ts';
import { element } from '../element.ts';

/** Longer code is highlighted in parts, so that no one step is long. */
const PART_LENGTH = 1500;
const FEW_PARTS = 3;

export function* highlightCode(pre: HTMLElement, named: string | undefined): Generator<void> {
  const code = pre.textContent;
  const language = named || guessLanguage(code);
  if (!language) return;
  const parts: HTMLElement[] = [];
  for (const part of partsOf(code)) {
    const runs = highlight(part, language).map(({ text, type }) =>
      type ? element('span', { className: `hl-${type}` }, text) : text,
    );
    parts.push(element('span', { className: 'part' }, ...runs));
    yield;
  }
  pre.classList.toggle('long', parts.length > FEW_PARTS);
  pre.replaceChildren(...parts);
}

/** Cuts at line ends that are outside a comment or a tag. */
function* partsOf(code: string): Generator<string> {
  let part = '';
  for (const line of code.split(/(?<=\n)/)) {
    part += line;
    if (part.length < PART_LENGTH) continue;
    const isOpen = (open: string, close: string) => part.lastIndexOf(open) > part.lastIndexOf(close);
    if (part.length < 3 * PART_LENGTH && (isOpen('/*', '*/') || isOpen('<', '>'))) continue;
    yield part;
    part = '';
  }
  if (part) yield part;
}
