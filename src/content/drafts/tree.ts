// The page as one tree, through open shadow roots and frames of the same origin.

export function parentOf(element: Element): Element | undefined {
  const root = element.parentNode;
  if (element.parentElement || !root) return element.parentElement ?? undefined;
  return (root as ShadowRoot).host ?? (root as Document).defaultView?.frameElement ?? undefined;
}

/** Nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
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
