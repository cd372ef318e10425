import {
  all,
  appendAll,
  childrenOf,
  copyAttributes,
  isBlock,
  isElement,
  parse,
  rename,
  replace,
} from '../dom.ts';
import { kindOf, linkKey, lookUp } from '../placeholders.ts';
import type { FitStep } from './step.ts';

/** Puts back what the placeholders stand for. It came from this site, so it is not degraded. */
export const restoreKept: FitStep = (root, { kept }) => {
  for (const link of all(root, 'a')) {
    const html = lookUp(kept, linkKey(link.getAttribute('href') ?? ''));
    const shell = html && parse(html).firstElementChild;
    if (shell) copyAttributes(shell, link);
  }
  for (const marker of all(root, '[data-kept]')) {
    const html = lookUp(kept, marker.dataset.kept ?? '') ?? '';
    RESTORERS[kindOf(html)](marker, html);
  }
};

const RESTORERS = {
  whole(marker: HTMLElement, html: string) {
    const nodes = childrenOf(parse(html));
    const parent = marker.parentElement;
    const standsAlone = parent?.localName === 'p' && !marker.previousSibling && !marker.nextSibling;
    const needsOwnBlock = nodes.some(
      (node) => isBlock(node) || (isElement(node) && node.matches('.ql-video')),
    );
    replace(standsAlone && needsOwnBlock ? parent : marker, nodes);
  },

  inline(marker: HTMLElement, html: string) {
    const shell = parse(html).firstElementChild?.cloneNode();
    replace(marker, isElement(shell) ? [appendAll(shell, childrenOf(marker))] : childrenOf(marker));
  },

  block(marker: HTMLElement, html: string) {
    // Only a template parses a lone `td` or `tr`.
    const shell = parse(`<template>${html}</template>`).querySelector('template')?.content.firstElementChild;
    const isParagraph = shell?.matches('p, div');
    const block = shell && marker.closest(isParagraph ? 'p, li, td, th, blockquote' : shell.localName);
    marker.remove();
    if (!block) return;
    copyAttributes(
      shell,
      block.localName === 'p' && shell.localName === 'div' ? rename(block, 'div') : block,
    );
  },
};
