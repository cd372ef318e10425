import type { Finding } from '../documents/finding.ts';
import { distinct } from '../helpers/distinct.ts';
import { type FindingFingerprint, fingerprintsOf, idOf } from './fingerprint.ts';
import type { Baseline } from './read-baseline.ts';

/** A note that has become a warning is new. */
const covers = (old: FindingFingerprint, now: FindingFingerprint) =>
  old.subject === now.subject && (old.severity === 'warning' || now.severity === 'note');

const coversExactly = (old: FindingFingerprint, now: FindingFingerprint) =>
  covers(old, now) && old.wording === now.wording;

/** Those that the baseline lacks. Each of its entries stands for one finding, so a second of a kind is new. */
export function newFindings(findings: readonly Finding[], { known }: Baseline): Finding[] {
  const prints = fingerprintsOf(findings);
  const unused = distinct(known, idOf);
  const covered = new Set<string>();
  for (const matches of [coversExactly, covers]) {
    for (const print of prints.values()) {
      const index = covered.has(idOf(print)) ? -1 : unused.findIndex((old) => matches(old, print));
      if (index < 0) continue;
      unused.splice(index, 1);
      covered.add(idOf(print));
    }
  }
  return [...prints].flatMap(([finding, print]) => (covered.has(idOf(print)) ? [] : finding));
}
