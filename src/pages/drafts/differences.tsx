import { type Change, diffLines, diffWordsWithSpace } from 'diff';
import { useMemo } from 'preact/hooks';
import { describeTime } from '../../drafts/labels.ts';
import type { Version } from '../../drafts/model.ts';

/** Comparing takes time with the square of the number of edits. Past this, a coarser comparison is shown. */
const LIMIT = { maxEditLength: 1000 };

/** What changed on the way to the latest version: from the chosen one, or if that is the latest, from the one before. */
export function Differences({ versions, chosen }: { versions: Version[]; chosen: Version }) {
  const latest = versions.at(-1) ?? chosen;
  const earlier = chosen === latest ? (versions.at(-2) ?? chosen) : chosen;
  const changes = useMemo(() => compare(wholeTextOf(earlier), wholeTextOf(latest)), [earlier, latest]);
  const isSame = !changes.some(({ added, removed }) => added || removed);
  return (
    <>
      <p class="muted legend">
        From the version of {describeTime(earlier.savedAt)} to the latest:{' '}
        {isSame ? 'the text is the same.' : 'removed text is struck out, and added text is underlined.'}
      </p>
      <pre class="text">
        {changes.map(({ added, removed, value }) => {
          if (added) return <ins>{value}</ins>;
          return removed ? <del>{value}</del> : value;
        })}
      </pre>
    </>
  );
}

const wholeTextOf = ({ title, text }: Version) => (title ? `${title}\n\n${text}` : text);

function compare(before: string, after: string): Omit<Change, 'count'>[] {
  return (
    diffWordsWithSpace(before, after, LIMIT) ??
    diffLines(before, after, LIMIT) ?? [
      { value: before, added: false, removed: true },
      { value: after, added: true, removed: false },
    ]
  );
}
