import DOMPurify, { type Config } from 'dompurify';
import { all, create, serialise, setStyles, stylesOf, unwrap } from './dom.ts';

const FOR_EDITORS: Config = {
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog', 'template'],
  // Mentions and embeds are not editable, and links may open in a new tab.
  ADD_ATTR: ['contenteditable', 'target', 'allowfullscreen', 'frameborder'],
  ADD_TAGS: ['iframe'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /-/ },
};

const LOADERS = 'img, iframe, video, audio, svg';
const HARMLESS_STYLE = /^(color|background-color|text-align|text-decoration|font-[a-z]+|margin-left)$/;

export interface SanitiseOptions {
  /** For HTML that is only shown. False turns images and embeds into a label, `span.unloaded`; `images` only embeds. */
  remote?: boolean | 'images';
}

export function sanitise(html: string, { remote = true }: SanitiseOptions = {}): string {
  const root = DOMPurify.sanitize(html, { ...FOR_EDITORS, RETURN_DOM: true }) as HTMLElement;
  for (const frame of all(root, 'iframe')) {
    if (!/^(https?:)?\/\//i.test(frame.getAttribute('src') ?? '')) frame.remove();
  }
  if (remote !== true) unload(root, remote ? 'img' : 'img[src^="data:image/"]');
  return serialise(root);
}

function unload(root: HTMLElement, allowedImages: string): void {
  for (const element of all(root, LOADERS)) {
    if (!element.matches(allowedImages)) element.replaceWith(labelFor(element));
  }
  for (const element of all(root, '*')) {
    for (const name of ['srcset', 'background', 'contenteditable']) element.removeAttribute(name);
    if (element.localName !== 'img') element.removeAttribute('src');
    setStyles(element, new Map([...stylesOf(element)].filter(([name]) => HARMLESS_STYLE.test(name))));
    // The page that shows it may define custom elements that load things.
    if (element.localName.includes('-')) unwrap(element);
  }
}

function labelFor(element: Element): HTMLElement {
  const kind = element.localName === 'img' ? 'Image' : 'Embed';
  const name = element.getAttribute('alt') || element.getAttribute('title');
  const label = create('span', name ? `[${kind}: ${name}]` : `[${kind}]`);
  label.className = 'unloaded';
  return label;
}
