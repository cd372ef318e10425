import { all, childElements, childrenOf, create, isElement, isList, isText } from '../dom.ts';
import { checkDepth } from '../limits.ts';
import { TASK_BOXES } from '../syntax/render.ts';
import type { ReadStep } from './step.ts';

/** An item of a list that its editor stores flat. */
export interface FlatItem {
  item: HTMLElement;
  depth: number;
  tag: string;
}

/** Builds real nested lists from flat items. An item that skips a level is put one level down. */
export function nest(items: FlatItem[]): HTMLElement[] {
  const lists: HTMLElement[] = [];
  const open: { list: HTMLElement; depth: number }[] = [];
  for (const { item, depth, tag } of items) {
    const ends = ({ list, depth: at } = { list: item, depth: -1 }) =>
      at > depth || (at === depth && list.localName !== tag);
    while (ends(open.at(-1))) open.pop();
    if (open.at(-1)?.depth !== depth) {
      const list = create(tag);
      const parent = open.at(-1)?.list.lastElementChild;
      if (parent) parent.append(list);
      else lists.push(list);
      checkDepth(open.push({ list, depth }));
    }
    open.at(-1)?.list.append(item);
  }
  return lists;
}

/** Quill nests by `ql-indent-N`, across neighbouring lists; Quill 2 also puts bullets in an `ol`. */
export const nestQuillLists: ReadStep = (root) => {
  const runs: HTMLElement[][] = [];
  for (const list of childElements(root).filter(isList)) {
    if (isList(list.previousElementSibling)) runs.at(-1)?.push(list);
    else runs.push([list]);
  }
  for (const run of runs) {
    if (!run.some((list) => list.matches('[data-checked], :has(> [class*="ql-indent-"], > [data-list])')))
      continue;
    const items = run.flatMap((list) => childElements(list).map((item) => readQuillItem(item, list)));
    for (const list of nest(items)) run[0]?.before(list);
    for (const list of run) list.remove();
  }
};

function readQuillItem(item: HTMLElement, list: HTMLElement): FlatItem {
  const [indent, depth = 0] = /\bql-indent-(\d+)/.exec(item.className) ?? [];
  if (indent) item.classList.remove(indent);
  const kind = item.dataset.list ?? list.dataset.checked ?? list.localName;
  if (kind === 'checked' || kind === 'true') item.prepend(TASK_BOXES.done);
  if (kind === 'unchecked' || kind === 'false') item.prepend(TASK_BOXES.open);
  return { item, depth: Number(depth), tag: kind === 'ordered' || kind === 'ol' ? 'ol' : 'ul' };
}

/** Moves a nested list into the item before it. Browsers and Google Docs put it beside that item, Lexical in one of its own. */
export const attachNestedLists: ReadStep = (root) => {
  for (const list of all(root, 'li[value] > :is(ul, ol):only-child')) {
    if (!list.previousSibling) list.parentElement?.replaceWith(list);
  }
  for (const list of all(root, 'ul, ol')) {
    let item: HTMLElement | undefined;
    for (const child of childrenOf(list)) {
      if (isElement(child) && child.localName === 'li') {
        item = child;
      } else if (!isText(child) || child.data.trim()) {
        item ??= list.insertBefore(create('li'), child);
        item.append(child);
      }
    }
  }
};
