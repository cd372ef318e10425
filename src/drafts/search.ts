import { type Draft, latestOf } from './model.ts';

export interface Hit {
  draft: Draft;
  /** The index of the newest version that matches. */
  version: number;
}

const haystacks = new WeakMap<Draft, string[]>();

/** Case and accents do not count. */
const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

/** The words of a query. Double quotes keep a phrase together. */
export function termsOf(query: string): string[] {
  return (fold(query).match(/"[^"]+"|[^\s"]+/g) ?? []).map((term) => term.replaceAll('"', ''));
}

/** Where a term first occurs in a text, or -1. Folding may shift it by a few characters. */
export const findTerm = (text: string, term: string): number => fold(text).indexOf(term);

/** Folds a draft's text once, ahead of the first search if there is time. */
export function haystacksOf(draft: Draft): string[] {
  let folded = haystacks.get(draft);
  if (!folded) {
    folded = draft.versions.map(({ title, text }) =>
      fold(`${title}\n${text}\n${draft.pageTitle}\n${draft.site}`),
    );
    haystacks.set(draft, folded);
  }
  return folded;
}

/** The drafts that have a version with every term in its title, text, page title or site. */
export function search(drafts: Draft[], terms: string[]): Hit[] {
  const hits: Hit[] = [];
  for (const draft of drafts) {
    const version = terms.length
      ? haystacksOf(draft).findLastIndex((text) => terms.every((term) => text.includes(term)))
      : draft.versions.length - 1;
    if (version >= 0) hits.push({ draft, version });
  }
  return hits;
}

export function newestFirst(drafts: Draft[]): Draft[] {
  return drafts.toSorted((a, b) => latestOf(b.versions).savedAt - latestOf(a.versions).savedAt);
}
