import { diffLines, diffWordsWithSpace } from 'diff';

/** Comparing takes time with the square of the number of edits. Past this, a coarser comparison is made. */
const LIMIT = { maxEditLength: 1000 };
/** Between two changes, a common piece this short is a coincidence, such as a space. */
const COINCIDENCE = 5;

/** Common text, and then what was removed and added after it. */
interface Passage {
  common: string;
  removed: string;
  added: string;
}

export function compare(before: string, after: string): Passage[] {
  const changes = diffWordsWithSpace(before, after, LIMIT) ?? diffLines(before, after, LIMIT);
  if (!changes) return [{ common: '', removed: before, added: after }];
  let passage = { common: '', removed: '', added: '' };
  const passages = [passage];
  for (const [index, { value, added, removed }] of changes.entries()) {
    const isBetween = index > 0 && index < changes.length - 1;
    if (added || removed || (isBetween && value.length <= COINCIDENCE)) {
      if (!added) passage.removed += value;
      if (!removed) passage.added += value;
    } else {
      passage = { common: value, removed: '', added: '' };
      passages.push(passage);
    }
  }
  return passages;
}
