import { all, parse } from '../markdown/dom.ts';

const ISLANDS = '[contenteditable="false"]';
/** Editors respace text freely, and pad it with invisible characters to hold the caret. */
const SPACING = /[\s\u200b\u2060]+/g;

const FORMATS: Record<string, string> = {
  images: 'img',
  links: 'a[href]',
  tables: 'table',
  'code blocks': 'pre, .ql-code-block',
  headings: 'h1, h2, h3, h4, h5, h6',
  lists: 'li',
  quotes: 'blockquote',
  bold: 'b, strong, [style*="bold"]',
  italics: 'i, em, [style*="italic"]',
  underlining: 'u, [style*="underline"]',
  strikethrough: 's, strike, del, [style*="line-through"]',
};

const lettersOf = (root: Element) => (root.textContent ?? '').replace(SPACING, '');

/** Removes what cannot be typed in: mentions and embeds, but also an editor's own handles and captions. */
function removeIslands(root: Element): number {
  const islands = all(root, ISLANDS);
  for (const island of islands) island.remove();
  return islands.length;
}

/** Whether an editor's HTML has all the text of what was written, in order, and no other. */
export function holdsText(actualHtml: string, writtenHtml: string): boolean {
  const [actual, written] = [parse(actualHtml), parse(writtenHtml)];
  const letters = lettersOf(written);
  if (!letters && written.querySelector('img') && !actual.querySelector('img')) return false;
  if (lettersOf(actual) === letters) return true;
  const islands = removeIslands(actual);
  if (lettersOf(actual) === letters) return true;
  return islands >= removeIslands(written) && lettersOf(actual) === lettersOf(written);
}

/** The kinds of formatting that `html` has and `other` lacks, by their names for people. */
export function formatsOnlyIn(html: string, other: string): string[] {
  const [having, lacking] = [parse(html), parse(other)];
  return Object.entries(FORMATS)
    .filter(([, selector]) => having.querySelector(selector) && !lacking.querySelector(selector))
    .map(([name]) => name);
}

/** Whether two posts have as much of each kind of formatting, and the same links and images. */
export function isFormattedAlike(html: string, other: string): boolean {
  const outline = (root: Element) =>
    Object.values(FORMATS)
      .map((selector) =>
        all(root, selector).map(
          (part) => part.getAttribute('href') ?? part.getAttribute('src') ?? lettersOf(part),
        ),
      )
      .join('\n');
  return outline(parse(html)) === outline(parse(other));
}

export function isBlank(html: string): boolean {
  const root = parse(html);
  return !lettersOf(root) && !root.querySelector('img, iframe, hr');
}
