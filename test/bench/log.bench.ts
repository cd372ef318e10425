import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { readLog } from '../../src/logs/read-log.ts';
import {
  anonymous,
  dml,
  limits,
  logOf,
  method,
  query,
  repeat,
  trigger,
  validation,
} from '../fixtures/debug-log.ts';
import { median, ms } from './figures.ts';
import { runCommand } from './processes.ts';

/** At FINEST, about seven entries in eight are of these kinds. */
const DETAIL = [
  'STATEMENT_EXECUTE|[12]',
  'HEAP_ALLOCATE|[12]|Bytes:24',
  'VARIABLE_SCOPE_BEGIN|[12]|account|Account|true|false',
  'HEAP_ALLOCATE|[EXTERNAL]|Bytes:8',
  'VARIABLE_ASSIGNMENT|[12]|account|{"Name":"Sample","Rating":"Warm","Phone":"555 0100"}|0x1f2e3d4c',
  'STATEMENT_EXECUTE|[13]',
  'HEAP_ALLOCATE|[13]|Bytes:4',
];

/** Saves of 200 rows, in which 40 methods are called for each row. */
function logOfSize(megabytes: number, detail: string[]): string {
  const helpers = Array.from({ length: 40 }, (_, index) =>
    method(`AccountRules${index % 8}.check${index}`, index, detail, detail),
  );
  const run = (rows: number) =>
    method(
      'AccountHandler.run',
      2,
      query('SELECT Id FROM Contact WHERE AccountId IN :ids', 9),
      repeat(rows, helpers),
    );
  const save = dml(
    'Update Account 200',
    1,
    trigger('Accounts on Account BeforeUpdate', run(detail.length > 0 ? 10 : 100)),
    repeat(200, validation('Account', '001000000000001', { Has_Phone: true })),
    limits('(default)', 'Number of SOQL queries: 1 out of 100'),
  );
  return logOf(anonymous(repeat(Math.round((megabytes * 2 ** 20) / logOf(save).length), save)));
}

async function bareScan(path: string): Promise<void> {
  let entries = 0;
  const lines = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
  lines.on('line', (line) => {
    entries += Number(line.includes('|'));
  });
  await new Promise((resolve) => lines.once('close', resolve));
  if (entries === 0) throw new Error(`${path} has no entries.`);
}

async function story(path: string): Promise<void> {
  const { document } = await readLog({ chunks: createReadStream(path) });
  if (document.triggerRuns[0]?.methods.length !== 41) throw new Error(`${path} was misread.`);
}

/** The median CPU time of each job. They take turns, so that a busy machine slows them alike. */
async function cpuTimes(...jobs: (() => Promise<void>)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = process.cpuUsage();
      await job();
      const { user, system } = process.cpuUsage(start);
      times[index].push((user + system) / 1000);
    }
  }
  return times.map(median);
}

const megabytesOfCommand = (path: string) => Math.round(runCommand('--log', path, '--json').megabytes);

export default async function () {
  const scratch = mkdtempSync(join(tmpdir(), 'orgside-bench-'));
  const written = (name: string, text: string) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };
  try {
    const rows = [];
    for (const [level, detail] of [
      ['FINEST', DETAIL],
      ['FINE', []],
    ]) {
      const path = written(level, logOfSize(20, detail));
      const [scan, read] = await cpuTimes(
        () => bareScan(path),
        () => story(path),
      );
      const megabytes = megabytesOfCommand(path);
      rows.push({
        work: `Reading a 20 MB debug log at ${level}`,
        measured: `${ms(read)} of CPU (${(read / scan).toFixed(1)}×), ${megabytes} MB`,
        baseline: `its lines by \`readline\`: ${ms(scan)}`,
        target: 'at most 3×, under 200 MB',
        holds: read <= scan * 3 && megabytes < 200,
      });
    }
    const larger = written('larger', logOfSize(80, []));
    const [small, large] = await cpuTimes(
      () => story(join(scratch, 'FINE')),
      () => story(larger),
    );
    const scaled = {
      work: 'Reading an 80 MB debug log at FINE',
      measured: `${ms(large)} of CPU (${(large / small).toFixed(1)}×), ${megabytesOfCommand(larger)} MB`,
      baseline: `20 MB: ${ms(small)}`,
      target: 'linear: 4×, and a quarter for noise',
      holds: large <= small * 5,
    };
    return [...rows, scaled];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
