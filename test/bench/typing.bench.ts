import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { openReply, THREAD_URL } from '../browser/support/forum.ts';
import { launchBrowser } from '../browser/support/launch.ts';
import { startStandin } from '../standin/server.ts';
import { ms, percentile } from './figures.ts';
import { recordKeyStamps } from './key-stamps.ts';
import { samplePost } from './sample-post.ts';

const POST = samplePost(32_000);
const SENTENCE = ' and then the trigger runs once more for each record';
const ROUNDS = 6;
/** Longer than every delay after which Orgside starts work, so that all of that work is seen. */
const PAUSE_MS = 1500;

export default async function () {
  const standin = await startStandin({});
  const browsers = [await launchBrowser({ standin }), await launchBrowser({ standin, extension: null })];
  try {
    const [ours, bare] = browsers.map((browser) => browser.pages()[0]);
    return [await typingRow(ours, bare), ...(await scalingRows(bare))];
  } finally {
    for (const browser of browsers) await browser.close();
    await standin.close();
  }
}

async function typingRow(ours, bare) {
  for (const page of [ours, bare]) await recordKeyStamps(page);
  const { markdown, source } = await openReply(ours);
  await markdown.click();
  await fill(source);
  await ours.getByRole('region', { name: 'Preview' }).getByText('and so on').waitFor();

  await bare.goto(THREAD_URL);
  const style = await source.evaluate((textarea) => {
    const { width, height, font, padding } = getComputedStyle(textarea);
    return { width, height, font, padding, boxSizing: 'border-box' };
  });
  await bare.evaluate((given) => {
    const textarea = Object.assign(document.createElement('textarea'), { id: 'bare' });
    Object.assign(textarea.style, given);
    document.body.prepend(textarea);
  }, style);
  await fill(bare.locator('#bare'));
  // Chrome tests what is under the pointer in each frame, and Orgside's page has a pointer on it.
  await bare.mouse.move(600, 300);

  await sleep(PAUSE_MS);
  for (const textarea of [source, bare.locator('#bare')]) await textarea.evaluate(startRecording);
  for (let round = 0; round < ROUNDS; round++) {
    for (const page of [ours, bare]) await typeSentence(page);
  }
  await ours.getByRole('region', { name: 'Preview' }).getByText(SENTENCE.repeat(ROUNDS)).waitFor();
  await ours.getByText('Saved').waitFor();

  const [measured, baseline] = await Promise.all([ours, bare].map((page) => page.evaluate(() => recording)));
  const p95 = ({ latencies }) => percentile(latencies, 0.95);
  const describe = (recorded) => `p95 ${ms(p95(recorded))}; ${recorded.longTasks} tasks over 50 ms`;
  return {
    work: 'Typing in a 32,000-character post, with preview and autosave on',
    measured: `${describe(measured)} (${(p95(measured) / p95(baseline)).toFixed(2)}×)`,
    baseline: `a bare textarea: ${describe(baseline)}`,
    target: 'p95 from key to paint within 1.3×; no task over 50 ms',
    holds: p95(measured) <= 1.3 * p95(baseline) && measured.longTasks === 0,
  };
}

function fill(textarea) {
  return textarea.evaluate((element, text) => {
    element.focus();
    element.value = text;
    element.scrollTop = element.scrollHeight;
    element.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }, POST);
}

/** A key's latency runs from its time stamp to the first task after the next frame is painted. */
function startRecording(textarea) {
  globalThis.recording = { latencies: [], longTasks: 0 };
  new PerformanceObserver((list) => {
    recording.longTasks += list.getEntries().length;
  }).observe({ type: 'longtask' });
  textarea.addEventListener('input', async () => {
    const pressed = keyStamp;
    await new Promise(requestAnimationFrame);
    await scheduler.postTask(() => {}, { priority: 'user-blocking' });
    recording.latencies.push(performance.now() - pressed);
  });
}

/** At a fast and uneven pace, so that keys fall at every point of a frame and of the work between keys. */
async function typeSentence(page) {
  for (const [index, key] of [...SENTENCE].entries()) {
    await page.keyboard.press(key);
    await sleep(30 + ((index * 37) % 130));
  }
  await sleep(PAUSE_MS);
}

const SAMPLES = {
  post: samplePost,
  'runs of `*`, `[`, `<` and backticks': (length) =>
    ['*', '*a ', '[', '[a](', '<', '<u>', '`', '`a``']
      .map((unit) => `a ${unit.repeat(length / 8 / unit.length - 4)}`)
      .join('\n\n'),
};

/** Linear growth is 10×; the rest allows for noise. */
const MOST_GROWTH = 12;

async function scalingRows(page) {
  const input = fileURLToPath(new URL('converter.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
  });
  await page.goto('about:blank');
  await page.addScriptTag({ content: output[0].code });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const rows = [];
  for (const [name, sample] of Object.entries(SAMPLES)) {
    const large = await costOf(sample(200_000), page, session);
    const usual = await costOf(sample(20_000), page, session);
    const describe = ({ time, bytes }) => `${ms(time)}, ${(bytes / 2 ** 20).toFixed(1)} MB allocated`;
    rows.push({
      work: `Ten times the post length: 200,000 characters of ${name}, to HTML and back`,
      measured: describe(large),
      baseline: `20,000 characters: ${describe(usual)}`,
      target: `time and memory at most linear (${MOST_GROWTH}× with noise)`,
      holds: large.time <= MOST_GROWTH * usual.time && large.bytes <= MOST_GROWTH * usual.bytes,
    });
  }
  return rows;
}

/** The median CPU time of the page's thread, and all that one run allocates on the JavaScript heap. */
async function costOf(source, page, session) {
  const run = () => page.evaluate((text) => void thereAndBack(text), source);
  const cpu = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  };
  const times = [];
  for (let round = 0; round < 7; round++) {
    const before = await cpu();
    await run();
    times.push((await cpu()) - before);
  }
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 4096,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await run();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return { time: percentile(times, 0.5), bytes: total(profile.head) };
}
