import type { CascadeEntry } from '../../documents/cascade.ts';
import {
  cascadeSummary,
  cycleText,
  type Saves,
  saveText,
  skipsOnPath,
  untypedLinks,
  whereUnseen,
} from './cascade-text.ts';
import { code, plain } from './markdown-text.ts';

/** One operation's cascade, as blocks of Markdown. */
export function cascadeBlocks(saves: Saves, roots: readonly string[]): string[] {
  const { entries, cycles, unseen, unread } = saves;
  const savesAt = (later: boolean) =>
    entries.filter((entry) => entry.later === later).map((entry) => entryText(entry, saves));
  const untyped = untypedLinks(saves).map(
    ({ from, to, by }) => `${to.operation} by ${code(by)}, on ${plain(saveText(from))}`,
  );
  return [
    plain(cascadeSummary(saves, roots)),
    ...part('In the same transaction', savesAt(false)),
    ...part('After the commit', savesAt(true)),
    ...part('Of an unknown type', untyped),
    ...part('Cycles', cycles.map(cycleText).map(plain)),
    ...part(
      'Cannot be seen into',
      unseen.map((spot) => plain(`${spot.text} (${whereUnseen(spot)})`)),
    ),
    ...part('Not read', unread.map(code)),
  ];
}

function part(title: string, items: string[]): string[] {
  return items.length > 0 ? [`### ${title}`, items.map((item) => `- ${item}`).join('\n')] : [];
}

function entryText(entry: CascadeEntry, saves: Saves): string {
  const way = entry.path.map((hop) => `${plain(saveText(hop))} → ${code(hop.by)}`);
  const remarks = [entry.doubt, skipsOnPath(saves, entry)];
  return [
    `${code(saveText(entry))}${entry.inCycle ? ' (in a cycle)' : ''}: ${way.join(' → ')}`,
    ...remarks.flatMap((remark) => (remark ? `  - ${plain(remark)}` : [])),
  ].join('\n');
}
