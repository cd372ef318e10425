// The panel in a real browser, against the stand-in with 150 ms for each API request.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportAs, overviewButton } from '../browser/panel/support.ts';
import { launchBrowser } from '../browser/support/launch.ts';
import { crowdedOrg } from '../fixtures/crowded-org.ts';
import { writeOrg } from '../fixtures/write-org.ts';
import { startStandin } from '../standin/server.ts';
import { objectManagerUrl } from '../standin/setup/site.ts';
import { median } from './figures.ts';

const LATENCY_MS = 150;
const LONG_TASK_MS = 50;
const MOST_MS_TO_DRAW = 200;
const REOPENINGS = 5;

export default async function ({ npsp }) {
  return [
    ...(await openingRows('the demo org', undefined, 15)),
    ...(npsp ? await openingRows('NPSP', npsp, 40) : []),
    ...(await scalingRows()),
  ];
}

async function openingRows(name, folder, mostCalls) {
  const { cold, again, reloaded, changed } = await inOrg(folder, 'Account', async (open, org, page) => {
    const first = await open();
    const runs = { again: [], reloaded: [] };
    for (let round = 0; round < REOPENINGS; round++) {
      runs.again.push(await open());
      await page.reload();
      runs.reloaded.push(await open());
    }
    const reached = org.rows('ApexClass').find(({ Name }) => first.overview.includes(`"name": "${Name}.`));
    // Moves every line of the class, which the overview's line numbers must show.
    org.editClass(reached.Name, (body) => `\n${body}`);
    return { cold: first, ...runs, changed: await open() };
  });
  const reopenings = [...again, ...reloaded];
  const noticed =
    reopenings.every(({ overview }) => overview === cold.overview) && changed.overview !== cold.overview;
  const calls = Math.max(...reopenings.map((run) => run.calls));
  return [
    {
      work: `Panel, Account in ${name}, cold: triggers shown`,
      measured: `after ${cold.tripsToTriggers} round trips, ${ms(cold.triggersMs)}`,
      baseline: `${ms(cold.tripsToTriggers * LATENCY_MS)} of round trips`,
      target: 'within three round trips',
      holds: cold.tripsToTriggers <= 3,
    },
    {
      work: `Panel, Account in ${name}, cold: complete`,
      measured: `${cold.calls} API calls, ${ms(cold.readyMs)}`,
      baseline: `${cold.trips} round trips, ${ms(cold.trips * LATENCY_MS)}`,
      target: `at most ${mostCalls} API calls`,
      holds: cold.calls <= mostCalls,
    },
    {
      work: `Panel, Account in ${name}, cold: tasks over ${LONG_TASK_MS} ms`,
      measured: `Setup page: ${tasks(cold.pageTasks)}; panel: ${tasks(cold.panelTasks)}`,
      baseline: 'none',
      target: 'the page never blocked',
      holds: cold.pageTasks.length === 0,
    },
    reopeningRow(`Panel, Account in ${name}, opened again`, again, cold),
    reopeningRow(`Panel, Account in ${name}, opened after a reload`, reloaded, cold),
    {
      work: `Panel, Account in ${name}, opened again: requests`,
      measured: `${calls} API calls; a changed class is ${noticed ? 'noticed' : 'missed'}`,
      baseline: `${cold.calls} cold`,
      target: 'at most 8; a changed class is noticed',
      holds: calls <= 8 && noticed,
    },
  ];
}

function reopeningRow(work, runs, cold) {
  const [drawn, checked] = ['drawnMs', 'readyMs'].map((time) => median(runs.map((run) => run[time])));
  const marked = runs.every((run) => run.marked);
  return {
    work: `${work}: the last result, median of ${REOPENINGS}`,
    measured: `drawn after ${ms(drawn)}, ${marked ? 'marked' : 'not marked'}; checked after ${ms(checked)}`,
    baseline: `${ms(cold.readyMs)} cold`,
    target: `drawn within ${MOST_MS_TO_DRAW} ms, and marked as being checked`,
    holds: drawn <= MOST_MS_TO_DRAW && marked,
  };
}

async function scalingRows() {
  const usual = await openCrowded({ services: 4, unreached: 300 });
  const reached = await openCrowded({ services: 49, unreached: 300 });
  const unreached = await openCrowded({ services: 4, unreached: 3000 });
  const cost = ({ readyMs, memoryMb }) => `${ms(readyMs)}, ${Math.round(memoryMb)} MB`;
  const traffic = (run) => `${run.reads} queries, ${Math.round(run.bytes / 1000)} KB, ${ms(run.readyMs)}`;
  return [
    {
      work: 'Panel, 350 classes reached instead of 35',
      measured: cost(reached),
      baseline: cost(usual),
      target: 'time and memory at most linear',
      holds: reached.readyMs <= 10 * usual.readyMs && reached.memoryMb <= 10 * usual.memoryMb,
    },
    {
      work: 'Panel, 3,000 classes not reached instead of 300',
      measured: traffic(unreached),
      baseline: traffic(usual),
      target: 'they cost nothing: no more queries or kilobytes',
      holds: unreached.reads <= usual.reads && unreached.bytes < usual.bytes + 1000,
    },
  ];
}

async function openCrowded(size) {
  const folder = writeOrg(mkdtempSync(join(tmpdir(), 'orgside-bench-')), crowdedOrg(size));
  try {
    return await inOrg(folder, 'Opportunity', (open) => open());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ms = (time) => `${Math.round(time).toLocaleString('en')} ms`;
const tasks = (times) => (times.length ? `${times.length}, the longest ${ms(Math.max(...times))}` : 'none');

/** Gives `use` a function that opens the panel and measures it, in a fresh profile. */
async function inOrg(orgFolder, object, use) {
  const standin = await startStandin({ orgFolder });
  const exchanges = slowDown(standin);
  const context = await launchBrowser({ standin });
  try {
    await context.addInitScript(watchFrame);
    const page = context.pages()[0];
    await page.goto(objectManagerUrl(object));
    return await use(() => measureOpening(page, exchanges, standin.org), standin.org, page);
  } finally {
    await context.close();
    await standin.close();
  }
}

/** Each answer takes the latency, or the stand-in's own time if that is longer. */
function slowDown(standin) {
  const exchanges = [];
  for (const table of ['ApexClass', 'ApexTrigger']) standin.org.rows(table);
  standin.override(async (request) => {
    const start = Date.now();
    const response = await standin.org.handle(request);
    if (!response) return undefined;
    const { byteLength: bytes } = await response.clone().arrayBuffer();
    await new Promise((resolve) => setTimeout(resolve, start + LATENCY_MS - Date.now()));
    const before = exchanges.filter(({ end }) => end <= start);
    exchanges.push({ end: Date.now(), bytes, trip: tripsIn(before) + 1 });
    return response;
  });
  return exchanges;
}

/** The longest chain of requests in which each began after the one before had ended. */
const tripsIn = (exchanges) => Math.max(0, ...exchanges.map(({ trip }) => trip));

/** Runs in the Setup page and in the panel. Times are taken there, so that the test driver adds nothing to them. */
function watchFrame() {
  const seen = { tasks: [] };
  window.seen = seen;
  new PerformanceObserver((list) =>
    seen.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({
    type: 'longtask',
  });
  addEventListener('click', () => Object.assign(seen, { clicked: Date.now(), tasks: [] }), true);
  new MutationObserver(async () => {
    if (document.querySelector('main[aria-busy="false"]')) seen.ready ??= Date.now();
    if (seen.triggers || !document.querySelector('.event-grid')) return;
    seen.triggers = Date.now();
    seen.marked = document.querySelector('.being-checked') !== null;
    // It is drawn by the first task after the next paint.
    await new Promise(requestAnimationFrame);
    await scheduler.postTask(() => {}, { priority: 'user-blocking' });
    seen.drawn = Date.now();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
}

async function measureOpening(page, exchanges, org) {
  exchanges.length = 0;
  org.calls.length = 0;
  const memoryBefore = await rendererMemoryMb(page);
  const button = overviewButton(page);
  const [panel] = await Promise.all([page.waitForEvent('frameattached'), button.click()]);
  await panel.waitForFunction(() => window.seen?.ready && seen.drawn, undefined, {
    polling: 250,
    timeout: 90_000,
  });
  const [inPage, inPanel] = await Promise.all(
    [page, panel].map((frame) => frame.evaluate(() => window.seen)),
  );
  const measured = {
    triggersMs: inPanel.triggers - inPage.clicked,
    drawnMs: inPanel.drawn - inPage.clicked,
    marked: inPanel.marked,
    readyMs: inPanel.ready - inPage.clicked,
    tripsToTriggers: tripsIn(exchanges.filter(({ end }) => end <= inPanel.triggers)),
    trips: tripsIn(exchanges),
    calls: exchanges.length,
    reads: org.calls.flatMap(({ reads }) => reads).length,
    bytes: exchanges.reduce((sum, { bytes }) => sum + bytes, 0),
    pageTasks: inPage.tasks,
    panelTasks: inPanel.tasks,
    memoryMb: (await rendererMemoryMb(page)) - memoryBefore,
    overview: (await exportAs(page, panel, 'JSON')).text,
  };
  await button.click();
  return measured;
}

/** Resident memory of all renderers. The panel and its worker share one with the service worker. */
async function rendererMemoryMb(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join(',')], { encoding: 'utf8' });
  return sizes.match(/\d+/g).reduce((sum, kilobytes) => sum + kilobytes / 1024, 0);
}
