import DOMPurify, { type Config } from 'dompurify';
import { all, create, serialise, unwrap } from './dom.ts';

const FOR_EDITORS: Config = {
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog', 'template'],
  // Mentions and embeds are not editable, and links may open in a new tab.
  ADD_ATTR: ['contenteditable', 'target', 'allowfullscreen', 'frameborder'],
  ADD_TAGS: ['iframe'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /-/ },
};

const LOADERS = 'img, iframe, video, audio, svg';
const LOADING_ATTRIBUTES = ['src', 'srcset', 'poster', 'background'];
const HARMLESS_STYLE =
  /^\s*(color|background-color|text-align|text-decoration|font-[a-z]+|margin-left)\s*:[^\\]*$/i;

export interface SanitiseOptions {
  /** False for HTML that is only shown: images and embeds become a label, `span.unloaded`, and nothing is fetched. */
  remote?: boolean;
}

export function sanitise(html: string, { remote = true }: SanitiseOptions = {}): string {
  const root = DOMPurify.sanitize(html, { ...FOR_EDITORS, RETURN_DOM: true }) as HTMLElement;
  for (const frame of all(root, 'iframe')) {
    if (!/^(https?:)?\/\//i.test(frame.getAttribute('src') ?? '')) frame.remove();
  }
  if (!remote) unload(root);
  return serialise(root);
}

function unload(root: HTMLElement): void {
  for (const element of all(root, LOADERS)) {
    if (!element.matches('img[src^="data:image/"]')) element.replaceWith(labelFor(element));
  }
  for (const element of all(root, '*')) {
    for (const name of LOADING_ATTRIBUTES) {
      if (!element.getAttribute(name)?.startsWith('data:image/') || name === 'srcset')
        element.removeAttribute(name);
    }
    element.removeAttribute('contenteditable');
    // The page that shows it may define custom elements that load things.
    if (element.localName.includes('-')) unwrap(element);
    const style = element.getAttribute('style')?.split(';');
    if (style) element.setAttribute('style', style.filter((rule) => HARMLESS_STYLE.test(rule)).join(';'));
  }
}

function labelFor(element: Element): HTMLElement {
  const kind = element.localName === 'img' ? 'Image' : 'Embed';
  const name = element.getAttribute('alt') || element.getAttribute('title');
  const label = create('span', name ? `[${kind}: ${name}]` : `[${kind}]`);
  label.className = 'unloaded';
  return label;
}
