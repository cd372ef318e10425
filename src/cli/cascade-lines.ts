import type { CascadeEntry } from '../documents/cascade.ts';
import {
  cascadeSummary,
  cycleText,
  type Saves,
  saveText,
  skipsOnPath,
  untypedLinks,
  whereUnseen,
} from '../overview/export/cascade-text.ts';
import { positionOf } from '../overview/export/labels.ts';
import { aside, line, prose, styled, type TerminalLine } from './terminal.ts';

const FIRST_UNSEEN = 5;

/** One operation's cascade: each save with a shortest way to it, then the cycles and what cannot be seen. */
export function cascadeLines(saves: Saves, roots: readonly string[], all: boolean): TerminalLine[] {
  const { entries, cycles, unseen, unread } = saves;
  const savesAt = (later: boolean) =>
    entries.filter((entry) => entry.later === later).flatMap((entry) => entryLines(entry, saves));
  const untyped = untypedLinks(saves).map(({ from, to, by, at, later }) =>
    line('    ', `${to.operation} by ${by}`, aside(positionOf(at), `on ${saveText(from)}`, later && 'later')),
  );
  const shown = all || unseen.length <= FIRST_UNSEEN + 1 ? unseen : unseen.slice(0, FIRST_UNSEEN);
  const left = unseen.length - shown.length;
  return [
    prose('  ', cascadeSummary(saves, roots)),
    ...part('In the same transaction', savesAt(false)),
    ...part('After the commit', savesAt(true)),
    ...part('Of an unknown type', untyped),
    ...part(
      'Cycles',
      cycles.map((cycle) => prose('    ', styled('yellow', cycleText(cycle)))),
    ),
    ...part('Cannot be seen into', [
      ...shown.map((spot) => line('    ', spot.text, aside(whereUnseen(spot)))),
      ...(left > 0 ? [line('    ', styled('dim', `and ${left} more, which --all prints`))] : []),
    ]),
    ...part('Not read', unread.length > 0 ? [prose('    ', unread.join(', '))] : []),
  ];
}

function part(title: string, lines: TerminalLine[]): TerminalLine[] {
  return lines.length > 0 ? [line('  ', styled('cyan', title)), ...lines] : [];
}

function entryLines(entry: CascadeEntry, saves: Saves): TerminalLine[] {
  const way = entry.path.map((hop, index) => (index > 0 ? `${saveText(hop)} → ${hop.by}` : hop.by));
  const skips = skipsOnPath(saves, entry);
  return [
    line('    ', saveText(entry), styled('yellow', entry.inCycle ? ' ↻ in a cycle' : '')),
    ...[`by ${way.join(' → ')}`, entry.doubt, skips].flatMap((text) =>
      text ? prose('      ', styled('dim', text)) : [],
    ),
  ];
}
