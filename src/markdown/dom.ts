export const NBSP = '\u00a0';
export const HEADINGS = 'h1, h2, h3, h4, h5, h6';

const BLOCKS = new Set(
  `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul`.split(
    /\s+/,
  ),
);

let inert: Document | undefined;

/** An element of a document that has no window, so nothing in it loads or runs. */
export function create(tag: string, ...children: (Node | string)[]): HTMLElement {
  inert ??= document.implementation.createHTMLDocument('');
  const element = inert.createElement(tag);
  element.append(...children);
  return element;
}

export function parse(html: string): HTMLElement {
  const root = create('div');
  root.innerHTML = html;
  return root;
}

/** `innerHTML`, except that a `pre` keeps a leading newline, which parsing would drop. */
export function serialise(root: Element): string {
  const padded = all(root, 'pre')
    .map((pre) => pre.firstChild)
    .filter((first): first is Text => isText(first) && first.data.startsWith('\n'));
  for (const text of padded) text.insertData(0, '\n');
  const html = root.innerHTML;
  for (const text of padded) text.deleteData(0, 1);
  return html;
}

export const isText = (node: Node | null | undefined): node is Text => node?.nodeType === Node.TEXT_NODE;

export const isElement = (node: Node | null | undefined): node is HTMLElement =>
  node?.nodeType === Node.ELEMENT_NODE;

export const isList = (node: Node | null | undefined): node is HTMLUListElement | HTMLOListElement =>
  isElement(node) && node.matches('ul, ol');

export const isBlock = (node: Node | null | undefined): boolean =>
  isElement(node) && BLOCKS.has(node.localName);

export const all = (root: Element, selector: string): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

/** A snapshot, made by walking: indexing a live list is slow while the tree changes. */
export function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

export const childElements = (parent: Node): HTMLElement[] => childrenOf(parent).filter(isElement);

/** Appends one by one: spreading a very long list into a call overflows the stack. */
export function appendAll<Parent extends ParentNode>(
  parent: Parent,
  children: Iterable<Node | string>,
): Parent {
  for (const child of children) parent.append(child);
  return parent;
}

export function replace(old: ChildNode, nodes: Iterable<Node | string>): void {
  for (const node of nodes) old.before(node);
  old.remove();
}

export const unwrap = (element: Element): void => replace(element, childrenOf(element));

/** Moves the children of `element` into `wrapper`, which becomes its only child. */
export function wrapContent(element: Element, wrapper: HTMLElement): void {
  element.append(appendAll(wrapper, childrenOf(element)));
}

export function copyAttributes(from: Element, to: Element): void {
  for (const attribute of from.attributes) to.setAttributeNode(attribute.cloneNode() as Attr);
}

export function rename(element: Element, tag: string): HTMLElement {
  const renamed = appendAll(create(tag), childrenOf(element));
  copyAttributes(element, renamed);
  element.replaceWith(renamed);
  return renamed;
}

/** Wraps each run of inline children that is more than whitespace, and drops the others. */
export function wrapInlineRuns(parent: Element, createWrapper: () => HTMLElement): void {
  let wrapper: HTMLElement | undefined;
  for (const child of childrenOf(parent)) {
    if (isBlock(child)) {
      wrapper = undefined;
    } else if (!wrapper && isText(child) && !/[^ \t\r\n]/.test(child.data)) {
      child.remove();
    } else {
      wrapper ??= parent.insertBefore(createWrapper(), child);
      wrapper.append(child);
    }
  }
}

/** A copy of `element` for each of its lines, with formatting that spans a `br` repeated. Takes its content. */
export function splitAtBreaks(element: HTMLElement): HTMLElement[] {
  if (!element.querySelector('br')) return [element];
  const copy = () => element.cloneNode() as HTMLElement;
  const lines = [copy()];
  for (const child of childrenOf(element)) {
    const parts = !isElement(child)
      ? [child]
      : child.localName === 'br'
        ? [null, null]
        : splitAtBreaks(child);
    parts.forEach((part, index) => {
      if (index > 0) lines.push(copy());
      if (part && (parts.length === 1 || part.hasChildNodes())) lines.at(-1)?.append(part);
    });
  }
  return lines;
}

/** Reads the attribute and not `element.style`, which a page's content security policy can leave empty. */
export function stylesOf(element: Element): Map<string, string> {
  const rules = (element.getAttribute('style') ?? '').split(';').filter((rule) => rule.includes(':'));
  return new Map(
    rules.map((rule) => {
      const colon = rule.indexOf(':');
      return [rule.slice(0, colon).trim().toLowerCase(), rule.slice(colon + 1).trim()];
    }),
  );
}

export function setStyles(element: Element, styles: Map<string, string>): void {
  if (styles.size === 0) element.removeAttribute('style');
  else element.setAttribute('style', [...styles].map(([name, value]) => `${name}: ${value};`).join(' '));
}

export const isBlank = (element: Element): boolean =>
  !element.textContent.trim() && !element.querySelector('img, a, code');
