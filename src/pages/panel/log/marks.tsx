// What an open log adds to the other views. Without one, each of these is nothing.
import './marks.css';
import { useMemo } from 'preact/hooks';
import type { SaveLink } from '../../../documents/cascade.ts';
import type { Finding } from '../../../documents/finding.ts';
import { type Item, OPERATIONS, type SaveStepName } from '../../../documents/item.ts';
import type { TraceNode } from '../../../documents/tree.ts';
import { listed } from '../../../helpers/listed.ts';
import type { Verdict } from '../../../logs/overlay/verdict.ts';
import { plural } from '../../../overview/export/plural.ts';
import { useControls, useShown } from '../context.ts';
import { Capped } from '../parts/capped.tsx';
import { Icon, IconButton } from '../parts/icon.tsx';
import { useLog, useOverlay } from './context.tsx';

/** The styles dim the row around an `idle` mark. */
function Mark({ verdict }: { verdict: Verdict | undefined }) {
  return verdict ? <span class={`log-mark ${verdict.outcome}`}>{verdict.text}</span> : null;
}

export function LogMark({ of }: { of: Item | TraceNode }) {
  const verdict = useOverlay()?.verdictOf(of);
  return (
    <>
      {verdict?.reached && <span class="log-reached">In the log: {listed(verdict.reached)}</span>}
      <Mark verdict={verdict} />
    </>
  );
}

/** Gives the verdict on an arrow of the cascade, from its links. */
export function useLinkJudge(): (links: readonly SaveLink[]) => Verdict | undefined {
  const overlay = useOverlay();
  return (links) => overlay?.verdictOfLinks(links);
}

export function LinkMark({ links }: { links: readonly SaveLink[] }) {
  const verdict = useLinkJudge()(links);
  // A narrow label wraps, but not between a number and its unit.
  return <Mark verdict={verdict && { ...verdict, text: verdict.text.replace(/(?<=\d) | (?=·)/g, '\xa0') }} />;
}

export function Unpredicted({ under }: { under: Item }) {
  const { unpredicted = [], behindMarks = [] } = useOverlay()?.unpredictedUnder(under) ?? {};
  return (
    <>
      <Surprises
        lead="Ran, but not in this trace."
        why="The source has changed since the log, or the call is hidden from the trace."
        names={unpredicted.filter((name) => !behindMarks.includes(name))}
      />
      <Surprises lead="Ran behind a call that the trace cannot follow." names={behindMarks} />
    </>
  );
}

export function Unlisted({ at }: { at: SaveStepName }) {
  return <Surprises lead="In the log, but not listed here." names={useOverlay()?.unlistedAt(at)} />;
}

export function Unmapped({ links }: { links: readonly SaveLink[] }) {
  const overlay = useOverlay();
  const names = useMemo(() => overlay?.savesBeyond(links), [overlay, links]);
  return <Surprises lead="In the log, but not in this cascade." names={names} />;
}

function Surprises({ lead, why, names = [] }: { lead: string; why?: string; names: string[] | undefined }) {
  if (names.length === 0) return null;
  return (
    <div class="notice warning surprises">
      <Icon name="log" />
      <div>
        <strong>{lead}</strong> {why}
        <ul>
          <Capped entries={names} first={3}>
            {(name) => (
              <li key={name}>
                <code>{name}</code>
              </li>
            )}
          </Capped>
        </ul>
      </div>
    </div>
  );
}

/** The findings that the log confirms, then the others in their own order. */
export function useConfirmedFirst(findings: Finding[]): Finding[] {
  const overlay = useOverlay();
  const confirmed = findings.filter((finding) => overlay?.evidenceFor(finding));
  return [...new Set([...confirmed, ...findings])];
}

export function ConfirmedBadge({ finding }: { finding: Finding | undefined }) {
  const overlay = useOverlay();
  return finding && overlay?.evidenceFor(finding) ? (
    <span class="badge danger">Confirmed by the log</span>
  ) : null;
}

export function Evidence({ finding }: { finding: Finding }) {
  const evidence = useOverlay()?.evidenceFor(finding);
  if (!evidence) return null;
  return (
    <p class="log-evidence">
      <Icon name="log" /> <span>{evidence}</span>
    </p>
  );
}

/** Says that a log lies over the view, and how much of this operation it has. */
export function LogBanner() {
  const [log, setLog] = useLog();
  const { overview } = useShown();
  const { place, go } = useControls();
  if (!log) return null;
  const savesOf = (operation: typeof place.operation) => log.over(overview, operation).saves;
  const saves = savesOf(place.operation);
  const others = OPERATIONS.filter(savesOf);
  const elsewhere = others.length > 0 ? `See ${listed(others)}.` : '';
  return (
    <div class="notice accent log-banner">
      <Icon name="log" />
      <p>
        <button type="button" onClick={() => go({ view: 'log' })}>
          {log.name}
        </button>{' '}
        {saves > 0
          ? [
              `has ${plural(saves, place.operation)} of ${overview.object}, marked below.`,
              ...log.caveats,
            ].join(' ')
          : `shows no ${others.length > 0 ? place.operation : 'save'} of ${overview.object}. ${elsewhere}`}
      </p>
      <IconButton icon="close" name="Close the log" onClick={() => setLog(undefined)} />
    </div>
  );
}
