import { useMemo } from 'preact/hooks';
import { describeTime } from '../../drafts/labels.ts';
import type { Version } from '../../drafts/model.ts';
import { compare } from './compare.ts';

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
        {changes.map(({ common, removed, added }) => [
          common,
          removed && <del>{removed}</del>,
          added && <ins>{added}</ins>,
        ])}
      </pre>
    </>
  );
}

const wholeTextOf = ({ title, text }: Version) => (title ? `${title}\n\n${text}` : text);
