// The command on NPSP, beside PMD on the same files.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { addUnreachedClasses } from './copies.ts';
import { median } from './figures.ts';
import { pmdSeconds } from './pmd.ts';
import { costOf, linearRow, runCommand } from './processes.ts';

/** `share` is the most of PMD's time that each may take. */
const WORKS = [
  { work: "NPSP's Account", operands: ['Account'], share: 0.1, megabytes: 400 },
  { work: "NPSP's Opportunity", operands: ['Opportunity'], share: 0.25, megabytes: 300 },
  { work: 'All of NPSP', operands: [], share: 1, megabytes: 1000 },
];
const ROUNDS = [1, 2, 3];

function overviewOf(folder: string, operands: string[]) {
  const { stdout, ...cost } = runCommand(folder, ...operands, '--json');
  if (JSON.parse(stdout).findings.length === 0) throw new Error(`Nothing was found in ${folder}.`);
  return cost;
}

export default async function ({ npsp, pmd }) {
  if (!npsp) return [];
  const folder = basename(npsp) === 'force-app' ? npsp : join(npsp, 'force-app');
  const scratch = mkdtempSync(join(tmpdir(), 'orgside-bench-'));
  try {
    // They take turns, so that a slow spell of the machine falls on both.
    const rounds = ROUNDS.map(() => ({
      baseline: pmd && pmdSeconds(pmd, folder, scratch),
      runs: WORKS.map(({ operands }) => overviewOf(folder, operands)),
    }));
    const baseline = median(rounds.map((round) => round.baseline));
    const costs = WORKS.map((_, index) => costOf(rounds.map(({ runs }) => runs[index])));
    const larger = join(scratch, 'larger');
    cpSync(folder, larger, { recursive: true });
    addUnreachedClasses(larger);
    const crowded = costOf(ROUNDS.map(() => overviewOf(larger, ['Account'])));
    return [
      ...(pmd ? WORKS.map((work, index) => rowBesidePmd(work, costs[index], baseline)) : []),
      linearRow("NPSP's Account with ten times the classes", crowded, costs[0]),
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const rowBesidePmd = ({ work, share, megabytes }, cost, baseline: number) => ({
  work: `${work}, cold, by the command`,
  measured: `${cost.text} (${(cost.seconds / baseline).toFixed(2)}×)`,
  baseline: `PMD: ${baseline.toFixed(1)} s`,
  target: `${share}×, under ${megabytes} MB`,
  holds: cost.seconds <= baseline * share && cost.megabytes < megabytes,
});
