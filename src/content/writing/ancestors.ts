function parentOf(node: Node): Node | null | undefined {
  if (node.nodeType === Node.DOCUMENT_NODE) return (node as Document).defaultView?.frameElement;
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : node.parentNode;
}

/** From a node up to the top, itself included: out of shadow roots, and out of frames of the same origin. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let next: Node | null | undefined = node; next; next = parentOf(next)) ancestors.push(next);
  return ancestors;
}
