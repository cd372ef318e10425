// The page as one tree, through open shadow roots and frames of the same origin.
import { isElement } from '../markdown/dom.ts';

function parentNodeOf(node: Node): Node | undefined {
  if (node.nodeType === Node.DOCUMENT_NODE) return (node as Document).defaultView?.frameElement ?? undefined;
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE
    ? (node as ShadowRoot).host
    : (node.parentNode ?? undefined);
}

/** From a node up to the top: itself, then every element, shadow root and document around it. */
export function pathUpFrom(node: Node): Node[] {
  const path: Node[] = [];
  for (let next: Node | undefined = node; next; next = parentNodeOf(next)) path.push(next);
  return path;
}

export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? ancestorsOf(element)[0];
}

/** Nearest first. */
export function ancestorsOf(element: Element): Element[] {
  return pathUpFrom(element).slice(1).filter(isElement);
}

export function innerRootOf(element: Element): ShadowRoot | Document | undefined {
  return element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument ?? undefined;
}

export function childrenOf(element: Element): Element[] {
  return [...(innerRootOf(element)?.children ?? []), ...element.children];
}

/** What `scope` holds ahead of one of its descendants, in the order of the page. */
export function elementsBefore(end: Element, scope: Element): Element[] {
  const elements: Element[] = [];
  const pending = childrenOf(scope).reverse();
  for (let element = pending.pop(); element && element !== end; element = pending.pop()) {
    elements.push(element);
    pending.push(...childrenOf(element).reverse());
  }
  return elements;
}

/** The highest window that this one can see into. */
export function outermostWindow(): Window {
  let outermost: Window = window;
  while (outermost.frameElement) outermost = outermost.parent;
  return outermost;
}
