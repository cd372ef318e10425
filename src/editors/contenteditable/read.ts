import { childrenOf, create, isElement, isText, serialise } from '../../markdown/dom.ts';

/** What editors draw for their own use: placeholders, handles, and props for the caret. */
const FURNITURE = `
  [contenteditable="false"][aria-hidden="true"], img:not([src]), [data-slate-placeholder], [data-mce-bogus="all"],
  [data-lexical-cursor], .ProseMirror-widget, .ck-widget__type-around, .ck-fake-selection-container`;
const MEANINGFUL_ATTRIBUTE =
  /^(href|src|alt|title|width|height|start|colspan|rowspan|align|style|data-language)$/;

/** The tag for each look that an editor may give by a class alone. */
const LOOKS: [tag: string, within: string, applies: (style: CSSStyleDeclaration) => boolean][] = [
  ['b', 'b, strong, th, h1, h2, h3, h4, h5, h6', (style) => Number(style.fontWeight) >= 600],
  ['i', 'i, em, blockquote', (style) => style.fontStyle === 'italic'],
  ['u', 'u, a', (style) => style.textDecorationLine.includes('underline')],
  ['s', 's, strike, del', (style) => style.textDecorationLine.includes('line-through')],
];

/** An editor's DOM as plain HTML, without the wrappers and attributes that only the editor understands. */
export function readHtml(editable: HTMLElement): string {
  const keepsSpacing = /^(pre|break)/.test(getComputedStyle(editable).whiteSpace);

  function copy(node: Node, inCode: boolean): (Node | string)[] {
    if (isText(node)) return copyText(node.data.replace(/[\ufeff\u2060]/g, ''), keepsSpacing && !inCode);
    if (!isElement(node) || node.matches(FURNITURE)) return [];
    // A mention or an embed must go back exactly as it came.
    if (node.contentEditable === 'false') return [create('div').ownerDocument.importNode(node, true)];
    const tag = node.localName === 'code' && isCodeBlock(node, editable) ? 'pre' : node.localName;
    if (inCode && tag === 'br') return node.nextSibling ? ['\n'] : [];
    const element = create(tag);
    for (const child of childrenOf(node)) element.append(...copy(child, inCode || tag === 'pre'));
    copyAttributes(node, element);
    if (!inCode) addLooks(node, element);
    return tag === 'span' && !element.hasAttributes() ? childrenOf(element) : [element];
  }

  const root = create('div');
  for (const child of childrenOf(editable)) root.append(...copy(child, false));
  return serialise(root);
}

function copyText(text: string, keepsSpacing: boolean): (Node | string)[] {
  if (!keepsSpacing) return [text];
  return text
    .replace(/ {2,}/g, (spaces) => `${'\u00a0'.repeat(spaces.length - 1)} `)
    .split('\n')
    .flatMap((line, index) => (index ? [create('br'), line] : [line]));
}

function isCodeBlock(code: HTMLElement, editable: HTMLElement): boolean {
  if (code.closest('pre')) return false;
  const standsAlone = code.parentElement === editable && code.querySelector('span, br') !== null;
  return standsAlone || getComputedStyle(code).display === 'block';
}

function copyAttributes(from: HTMLElement, to: HTMLElement): void {
  for (const { name, value } of from.attributes) {
    if (MEANINGFUL_ATTRIBUTE.test(name) || (name === 'class' && /\blanguage-/.test(value)))
      to.setAttribute(name, value);
  }
  if (!to.hasAttribute('style')) return;
  for (const property of ['white-space', 'position']) to.style.removeProperty(property);
  if (!to.style.length) to.removeAttribute('style');
}

function addLooks(from: HTMLElement, to: HTMLElement): void {
  if (!from.className || !from.matches('span, b, strong, i, em')) return;
  const style = getComputedStyle(from);
  for (const [tag, within, applies] of LOOKS) {
    if (applies(style) && !from.closest(within)) to.append(create(tag, ...childrenOf(to)));
  }
}
