import './save-list.css';
import type { ComponentChildren } from 'preact';
import type { CascadeEntry, SaveLink } from '../../../documents/cascade.ts';
import {
  cycleText,
  linksTo,
  type Saves,
  saveText,
  skipsOnPath,
  untypedLinks,
  whereUnseen,
} from '../../../overview/export/cascade-text.ts';
import { plural } from '../../../overview/export/plural.ts';
import { LinkMark } from '../log/marks.tsx';
import { Capped } from '../parts/capped.tsx';
import { CascadeLink, SourceLink } from '../parts/links.tsx';
import { Marks, type Picked } from './causes.tsx';

interface Props {
  saves: Saves;
  onPick(picked: Picked): void;
}

/** All that the map shows, with nothing folded away, and a shortest way to each save. */
export function SaveList({ saves, onPick }: Props) {
  const { entries, cycles, unseen, unread } = saves;
  const entryOf = (entry: CascadeEntry) => <Entry entry={entry} saves={saves} onPick={onPick} />;
  return (
    <div class="save-list">
      <Part title="In the same transaction" entries={entries.filter(({ later }) => !later)} rowOf={entryOf} />
      <Part title="After the commit" entries={entries.filter(({ later }) => later)} rowOf={entryOf} />
      <Part
        title="Of an unknown type"
        entries={untypedLinks(saves)}
        rowOf={({ from, to, by, at, later }) => (
          <p>
            {to.operation} by <SourceLink at={at}>{by}</SourceLink>{' '}
            <span class="muted">on {saveText(from)}</span> <Marks later={later} />
          </p>
        )}
      />
      <Part title="Cycles" entries={cycles} rowOf={cycleText} />
      <Part
        title="Cannot be seen into"
        entries={unseen}
        rowOf={(spot) => (
          <>
            <p>{spot.text}</p>
            <p class="muted">
              <SourceLink at={spot.at}>{whereUnseen(spot)}</SourceLink>
            </p>
          </>
        )}
      />
      <Part title="Not read yet" entries={unread} rowOf={(object) => <CascadeLink object={object} />} />
    </div>
  );
}

function Part<Row>({
  title,
  entries,
  rowOf,
}: {
  title: string;
  entries: Row[];
  rowOf(entry: Row): ComponentChildren;
}) {
  if (entries.length === 0) return null;
  return (
    <>
      <h3>
        {title} <span class="badge">{entries.length}</span>
      </h3>
      <ul class="card" aria-label={title}>
        <Capped entries={entries} first={50}>
          {(entry, index) => <li key={index}>{rowOf(entry)}</li>}
        </Capped>
      </ul>
    </>
  );
}

function Entry({ entry, saves, onPick }: Props & { entry: CascadeEntry }) {
  const { object, operation, path, inCycle, doubt } = entry;
  const causes = linksTo(saves, entry);
  const skips = skipsOnPath(saves, entry);
  const isSame = (a: SaveLink['to'], b: SaveLink['to']) => saveText(a) === saveText(b);
  return (
    <>
      <p class="save-head">
        {operation} <CascadeLink object={object} operation={operation} />
        <Marks inCycle={inCycle} doubt={doubt} />
        <LinkMark links={causes} />
        <button
          type="button"
          class="text-button"
          aria-label={`${plural(causes.length, 'cause')} of ${saveText(entry)}`}
          onClick={() => onPick({ title: saveText(entry), causes })}
        >
          {plural(causes.length, 'cause')}
        </button>
      </p>
      <ol class="shortest-way" aria-label="Shortest way">
        {path.map((hop, index) => {
          const next = path[index + 1] ?? entry;
          const link = saves.links.find(
            ({ from, to, by }) => by === hop.by && isSame(from, hop) && isSame(to, next),
          );
          return (
            <li key={index}>
              <span class="muted">{saveText(hop)} runs</span> <SourceLink at={link?.at}>{hop.by}</SourceLink>
            </li>
          );
        })}
      </ol>
      {(doubt || skips) && <p class="muted">{[doubt, skips].filter(Boolean).join(' ')}</p>}
    </>
  );
}
