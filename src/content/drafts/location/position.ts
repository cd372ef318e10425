// A position is the way down to an editor, from its feed item or else from the top of the page.
import { ancestorsOf, childrenOf, parentOf } from '../../tree.ts';
import { frameIndex } from './page.ts';

const PLAIN_NAME = /^[a-z][a-z_-]*$/i;

export interface Spot {
  element: Element;
  root: Element;
  position: string;
}

export function spotOf(element: Element, item?: Element): Spot {
  const chain = [element, ...ancestorsOf(element)];
  const root = item ?? chain.at(-1) ?? element;
  const steps = chain.slice(0, chain.indexOf(root)).reverse().map(stepTo);
  return { element, root, position: [item ? 'item' : `page:${frameIndex()}`, ...steps].join(' ') };
}

/**
 * Whether a draft that was written at `position` is this editor's. Pages change between visits, so it also is when
 * nothing else is there now, and no other editor of the same name is as like it.
 */
export function isWrittenAt(position: string, spot: Spot, namesakes: Spot[]): boolean {
  if (position === spot.position) return true;
  if (isAnotherSpot(position, spot)) return false;
  const likeness = commonEnding(position, spot.position);
  return namesakes.every((other) => commonEnding(position, other.position) < likeness);
}

/** Another element is there, or the place where a page creates another editor on its first click. */
function isAnotherSpot(position: string, { element, root, position: own }: Spot): boolean {
  const [start = '', ...steps] = position.split(' ');
  if (!own.startsWith(`${start} `)) return start !== 'item' && !own.startsWith('item');
  const ancestors = new Set([element, ...ancestorsOf(element)]);
  const aside: string[] = [];
  let reached = root;
  for (const [index, step] of steps.entries()) {
    const next = childAt(reached, step);
    if (!next) return index === steps.length - 1 && (aside.length > 1 || /[#.]/.test(aside[0] ?? ''));
    if (!ancestors.has(next)) aside.push(step);
    reached = next;
  }
  return aside.length > 0;
}

function stepTo(element: Element): string {
  const parent = parentOf(element);
  const label = labelOf(element);
  return `${label}:${parent ? childrenLabelled(parent, label).indexOf(element) : 0}`;
}

function childAt(parent: Element, step: string): Element | undefined {
  const colon = step.lastIndexOf(':');
  return childrenLabelled(parent, step.slice(0, colon))[Number(step.slice(colon + 1))];
}

const childrenLabelled = (parent: Element, label: string) =>
  childrenOf(parent).filter((child) => labelOf(child) === label);

/** Names with digits are often counters. Later classes, and those of the body, are often states. */
function labelOf(element: Element): string {
  const tag = element.localName;
  if (tag === 'body') return tag;
  const id = element.getAttribute('id') ?? '';
  if (PLAIN_NAME.test(id)) return `${tag}#${id}`;
  const name = [...element.classList].find((candidate) => PLAIN_NAME.test(candidate));
  return name ? `${tag}.${name}` : tag;
}

function commonEnding(a: string, b: string): number {
  const [first, second] = [a.split(' ').reverse(), b.split(' ').reverse()];
  const different = first.findIndex((step, index) => step !== second[index]);
  return different < 0 ? first.length : different;
}
