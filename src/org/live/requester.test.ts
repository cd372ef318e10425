import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OrgError } from '../org-error.ts';
import { DEFAULT_LIMITS, Requester } from './requester.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const OK = { status: 200, body: '{"ok":true}' };
const hang = (_, signal) => new Promise((_, reject) => signal.addEventListener('abort', reject));

function setUp(answer) {
  const cancel = new AbortController();
  const send = vi.fn(answer);
  const requester = new Requester({ send }, cancel.signal, DEFAULT_LIMITS);
  return { send, cancel, request: () => requester.send({ path: '/' }).catch((error) => error) };
}

test('at most six requests are under way, and the rest follow', async () => {
  const { send, request } = setUp(() => new Promise((resolve) => setTimeout(resolve, 100, OK)));
  const answers = Promise.all(Array.from({ length: 14 }, request));
  for (const sent of [6, 12, 14]) {
    await vi.advanceTimersByTimeAsync(sent === 6 ? 0 : 100);
    expect(send).toHaveBeenCalledTimes(sent);
  }
  await vi.runAllTimersAsync();
  expect(await answers).toEqual(Array(14).fill({ ok: true }));
});

test('a passing fault is tried three times, with growing pauses', async () => {
  const times = [];
  const { request } = setUp(async () => {
    times.push(Date.now());
    throw new OrgError('offline', 'Offline.');
  });
  const outcome = request();
  await vi.runAllTimersAsync();
  expect(await outcome).toMatchObject({ kind: 'offline' });
  expect(times).toHaveLength(3);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(300);
  expect(times[2] - times[1]).toBeGreaterThanOrEqual(1200);
});

test('too many requests at once is a passing fault, unlike the daily limit with the same code', async () => {
  const refusal = (message) => async () => ({
    status: 403,
    body: JSON.stringify([{ errorCode: 'REQUEST_LIMIT_EXCEEDED', message }]),
  });
  const [busy, spent] = ['ConcurrentPerOrgLongTxn Limit exceeded', 'TotalRequests Limit exceeded.'].map(
    (message) => setUp(refusal(message)),
  );
  const outcomes = Promise.all([busy.request(), spent.request()]);
  await vi.runAllTimersAsync();
  expect((await outcomes).map(({ kind }) => kind)).toEqual(['unexpected', 'daily-limit']);
  expect([busy.send.mock.calls.length, spent.send.mock.calls.length]).toEqual([3, 1]);
});

test('a request with no answer is given up after two deadlines', async () => {
  const { send, request } = setUp(hang);
  const outcome = request();
  await vi.runAllTimersAsync();
  expect(await outcome).toMatchObject({ kind: 'timeout', message: expect.stringContaining('30 seconds') });
  expect(send).toHaveBeenCalledTimes(2);
});

test('cancelling ends the requests under way, and the waiting ones are never sent', async () => {
  const { send, cancel, request } = setUp(hang);
  const outcomes = Promise.all(Array.from({ length: 8 }, request));
  await vi.advanceTimersByTimeAsync(0);
  cancel.abort();
  expect((await outcomes).map(({ name }) => name)).toEqual(Array(8).fill('AbortError'));
  expect(send).toHaveBeenCalledTimes(6);
});
