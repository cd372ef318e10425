import { all, appendAll, childrenOf, HEADINGS, isElement, isText, unwrap } from '../dom.ts';
import { opening } from '../placeholders.ts';
import type { ReadStep } from './step.ts';

const EMPHASIS = 'strong, em, s';

/** Puts inline formatting into a shape that Markdown's delimiters can say. */
export const tidyMarks: ReadStep = (root, { keeper }) => {
  for (const leaf of all(root, `p, ${HEADINGS}, td, th`)) joinTwins(leaf);
  for (const mark of all(root, EMPHASIS).reverse()) {
    if (mark.hasAttributes()) continue;
    moveEdgesOut(mark);
    if (!mark.hasChildNodes()) unwrap(mark);
  }
  for (const code of all(root, 'code:empty')) code.remove();
  for (const lineBreak of all(root, `:is(${HEADINGS}, td, th) br`)) {
    lineBreak.replaceWith(keeper ? opening(keeper.keepWhole(lineBreak)) : ' ');
  }
};

/** `<b>a</b><b>b</b>` becomes `<b>ab</b>`. */
function joinTwins(parent: Element): void {
  for (const child of childrenOf(parent)) {
    const previous = child.previousSibling;
    if (!isElement(child) || !isElement(previous) || child.matches('br, img, kbd')) continue;
    if (!child.cloneNode().isEqualNode(previous.cloneNode())) continue;
    appendAll(previous, childrenOf(child));
    child.remove();
  }
  parent.normalize();
  for (const child of childrenOf(parent)) if (isElement(child)) joinTwins(child);
}

/** A delimiter must touch the text that it marks. */
function moveEdgesOut(mark: HTMLElement): void {
  const isSpace = (node: Node) => node.nodeName === 'BR' || (isText(node) && !node.data.trim());
  while (mark.firstChild && isSpace(mark.firstChild)) mark.before(mark.firstChild);
  while (mark.lastChild && isSpace(mark.lastChild)) mark.after(mark.lastChild);
  const first = mark.firstChild;
  if (isText(first) && first.data.trimStart() !== first.data) {
    first.splitText(first.length - first.data.trimStart().length);
    mark.before(first);
  }
  const last = mark.lastChild;
  if (isText(last) && last.data.trimEnd() !== last.data)
    mark.after(last.splitText(last.data.trimEnd().length));
}
