// The whole org: its API calls beside the panel's estimate, and the command's growth with the number of objects.
import 'fake-indexeddb/auto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { cacheOver } from '../../src/org/live/cache.ts';
import { LiveOrg } from '../../src/org/live/live-org.ts';
import { orgCacheStore } from '../../src/org-door/cache-store.ts';
import { buildWholeOrg } from '../../src/whole-org/build.ts';
import { planOrg } from '../../src/whole-org/plan.ts';
import { apexClass, object, trigger, writeOrg } from '../fixtures/write-org.ts';
import { createOrgApi } from '../standin/org/site.ts';
import { DEMO_ORG } from '../standin/org/source.ts';
import { transportTo } from '../standin/org/transport.ts';
import { writeCopies } from './copies.ts';
import { costOf, linearRow, runCommand } from './processes.ts';

export default async function ({ org }) {
  return [await callsRow(org ?? DEMO_ORG), copiesRow(org ?? DEMO_ORG), growthRow()];
}

export async function callsRow(folder: string) {
  const api = createOrgApi({ folder });
  const org = new LiveOrg(transportTo(api), { cache: cacheOver(orgCacheStore(folder)) });
  const plan = await planOrg(org);
  const toPlan = api.calls.splice(0).length;
  const { objects } = await buildWholeOrg(org);
  const cold = api.calls.splice(0).length;
  await buildWholeOrg(org);
  return {
    work: `Whole org, ${basename(folder)} (${objects.length} objects): API calls`,
    measured: `${toPlan} to count, ${cold} to read, ${api.calls.length} to read again`,
    baseline: `an estimate of ${plan.calls}`,
    target: 'within a factor of two',
    holds: cold <= plan.calls * 2 && cold >= plan.calls / 2,
  };
}

/** Objects in rings of ten, each with a trigger whose handler saves the next. */
const rings = (count: number) =>
  Array.from({ length: count }, (_, index) => {
    const next = index - (index % 10) + ((index + 1) % 10);
    return [
      ...object(`N${index}__c`),
      ...trigger(`T${index}`, `N${index}__c`, 'after insert', `H${index}.run();`),
      ...apexClass(
        `H${index}`,
        `public class H${index} { public static void run() { insert new N${next}__c(); } }`,
      ),
    ];
  }).flat();

/** The cost of the whole org of a folder that `write` fills. */
function costIn(write, format: string) {
  const folder = mkdtempSync(join(tmpdir(), 'orgside-bench-'));
  try {
    write(folder);
    return costOf([runCommand(folder, '--format', format)]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function copiesRow(org: string) {
  const [larger, usual] = [10, 1].map((count) => costIn((folder) => writeCopies(org, count, folder), 'json'));
  return linearRow(
    `Ten copies of the objects and automation of ${basename(org)}, against one`,
    larger,
    usual,
  );
}

function growthRow() {
  const [larger, usual] = [1000, 100].map((count) =>
    costIn((folder) => writeOrg(folder, rings(count)), 'html'),
  );
  return linearRow('The HTML report of 1,000 objects, against 100', larger, usual);
}
