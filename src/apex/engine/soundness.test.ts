import { beforeAll, expect, test } from 'vitest';
import { analyseSource } from '../../../test/fixtures/apex/analyse-source.ts';
import { compare, diceFrom, observe, predict } from '../../../test/fixtures/apex/programs/check.ts';
import { generate } from '../../../test/fixtures/apex/programs/generate.ts';
import { shrink } from '../../../test/fixtures/apex/programs/shrink.ts';

// For a wider search: APEX_PROGRAMS=5000 APEX_SEED=1000 npx vitest run soundness
const PROGRAMS = Number(process.env.APEX_PROGRAMS ?? 20);
const FIRST_SEED = Number(process.env.APEX_SEED ?? 0);
const TRANSACTIONS = 12;
const TIMEOUT = 60_000 + PROGRAMS * 2000;

async function check(sources) {
  const [sightings, prediction] = [observe(sources, TRANSACTIONS), await predict(sources)];
  return { sources, sightings, prediction, ...compare(sightings, prediction) };
}

const results = [];
const total = (count) => results.reduce((sum, result) => sum + count(result), 0);
const triggerProbes = ({ sources }) => sources.T.match(/P\.\w+/g) ?? [];

beforeAll(async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++)
    results.push({ seed, ...(await check(generate(diceFrom(seed)))) });
}, TIMEOUT);

test('every method that runs is reached, or lies behind a mark', { timeout: 600_000 }, async () => {
  const failures = results.filter(({ missed }) => missed.length > 0);
  const [first] = failures;
  const smallest =
    first && (await shrink(first.sources, async (each) => (await check(each)).missed.length > 0));
  const example = smallest && [JSON.stringify((await check(smallest)).missed[0]), ...Object.values(smallest)];
  expect(
    failures.map(({ seed }) => seed),
    example?.join('\n'),
  ).toEqual([]);
});

test('the engine does not pass by reaching everything', () => {
  const dropped = total((result) => {
    const [{ reaches }] = Object.values(result.prediction);
    return triggerProbes(result).filter((probe) => !reaches.includes(probe)).length;
  });
  expect(dropped / total((result) => triggerProbes(result).length)).toBeGreaterThan(0.15);
});

test('the engine does not pass by marking everything', () => {
  expect(total(({ excused }) => excused.length) / total(({ sightings }) => sightings.length)).toBeLessThan(
    0.1,
  );
});

test('a method that is dropped from the trace is noticed', () => {
  const noticed = results.filter(({ sightings, prediction }) => {
    const faulty = Object.entries(prediction).map(([event, { reaches, marks }]) => [
      event,
      { reaches: reaches.filter((name) => !name.startsWith('P.otherwise')), marks },
    ]);
    return compare(sightings, Object.fromEntries(faulty)).missed.length > 0;
  });
  expect(noticed.length / PROGRAMS).toBeGreaterThan(0.75);
});

test('only a mark on a call that led to a method excuses it', () => {
  const sightings = [{ event: 'afterUpdate', method: 'P.a', stack: ['T:2', 'A:5'] }];
  const missed = (mark) => compare(sightings, { afterUpdate: { reaches: [], marks: [mark] } }).missed;
  expect(missed('T:2')).toEqual([]);
  expect(missed('T:3')).toEqual(sightings);
});

test("a loop's body is excused by a cut on the loop, and by no other mark there", async () => {
  const T = 'trigger T on Account (after update) {\nfor (Account each : Trigger.new)\nP.a();\n}';
  const sightings = observe({ T }, 1).filter(({ event }) => event === 'afterUpdate');
  const prediction = await predict({ T }, (input) =>
    analyseSource({ ...input, limits: { event: 0, analysis: 0, eventOnceSpent: 0 } }),
  );
  expect(prediction.afterUpdate.reaches).toEqual([]);
  expect(compare(sightings, prediction)).toMatchObject({ missed: [], excused: [{ method: 'P.a' }] });
  expect(compare(sightings, { afterUpdate: { reaches: [], marks: ['T:2'] } }).missed).toHaveLength(1);
});
