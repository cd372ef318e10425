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
