import { describeEffect, type Effect } from '../../apex/engine/steps.ts';
import { localName } from '../../apex/program/platform-names.ts';
import { holderOf, locate, type Occurrence, ofKind, placeOf } from '../../apex/report/occurrences.ts';
import { isConfigType } from '../../apex/values/types.ts';
import type { Finding } from '../../documents/finding.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, type TracedApex } from './rule.ts';

/** These rules need no trigger, so they also read invocable Apex. */
type Traced = Pick<TracedApex, 'longTextFields'> & { triggers: { occurrences: Occurrence[] }[] };

type Work = Occurrence<Effect>;

const distance = ({ callers, loops }: Occurrence, loop = loops.at(-1)) => callers.length - (loop?.depth ?? 0);

/** Names the outermost loop, because moving the work out of an inner one leaves it in that. */
function describe(work: Work): string {
  const { loops, step, isCached } = work;
  const [outer, inner] = [loops[0], loops.length > 1 ? loops.at(-1) : undefined];
  const calls = distance(work, outer);
  const where = calls === 0 ? 'its loop' : `the loop of ${holderOf(work, outer?.depth)}`;
  const away = calls === 0 ? '' : `, ${calls === 1 ? 'one call' : `${calls} calls`} away`;
  const nested =
    inner && placeOf(inner.at) !== placeOf(outer?.at ?? inner.at)
      ? ' Another loop inside that one repeats it further.'
      : '';
  const often = isCached ? 'for each distinct key in' : 'on each pass of';
  const verb = step.kind === 'async' ? 'starts' : 'runs';
  return `${holderOf(work)} ${verb} "${describeEffect(step)}" ${often} ${where} at line ${outer?.at.line}${away}.${nested}`;
}

function inLoops(occurrences: Work[], rule: string, advise: (work: Work) => string): Finding[] {
  const repeated = occurrences.filter(({ loops, idle }) => loops.length > 0 && !idle);
  // One finding for each loop, about the statement nearest to it.
  const nearestFirst = repeated.toSorted(
    (one, other) => Number(one.isCached) - Number(other.isCached) || distance(one) - distance(other),
  );
  const chosen = new Set(distinct(nearestFirst, ({ loops, step }) => placeOf(loops.at(-1)?.at ?? step.at)));
  return repeated
    .filter((work) => chosen.has(work))
    .map((work) => ({
      rule,
      severity: work.isCached ? 'note' : 'warning',
      message: describe(work),
      advice: advise(work),
      ...locate(work),
    }));
}

/** Scheduled Apex and finalizers have the limits of a save. */
const hasAsyncLimits = ({ job }: Occurrence) => job === 'future' || job === 'queueable' || job === 'batch';

const subject = (work: Work) => (hasAsyncLimits(work) ? 'An asynchronous transaction' : 'A transaction');

/** Queries of custom metadata count against the limit only when they select long text. */
const isCounted = ({ longTextFields }: Traced, { object = '', fields = [] }: Effect) =>
  !isConfigType(object) ||
  fields.some((field) => longTextFields.get(object.toLowerCase())?.includes(localName(field)));

export const soqlInLoop = (traced: Traced) =>
  inLoops(
    ofKind(allOccurrences(traced), 'query').filter(({ step }) => isCounted(traced, step)),
    'soql-in-loop',
    (work) => {
      const limit = work.step.text.startsWith('FIND')
        ? '20 searches'
        : `${hasAsyncLimits(work) ? 200 : 100} queries`;
      return isConfigType(work.step.object)
        ? `A query of custom metadata that selects long text counts against the limit of ${limit}. Query once before the loop.`
        : `${subject(work)} may run ${limit}, so a bulk save fails. Query once before the loop, and look the rows up in a map.`;
    },
  );

export const dmlInLoop = (traced: Traced) =>
  inLoops(
    ofKind(allOccurrences(traced), 'dml').filter(({ step }) => !step.deferred),
    'dml-in-loop',
    () =>
      'A transaction may run 150 DML statements, so a bulk save fails. Collect the records in the loop, and write them once after it.',
  );

function asyncAdvice(work: Work): string {
  const once = 'Collect the ids in the loop, and start one for all of them after it.';
  switch (work.step.job) {
    case 'email':
      return 'A transaction may call sendEmail 10 times, so a bulk save fails. Collect the messages in the loop, and send them once after it.';
    case 'future':
      return `A transaction may call 50 future methods, so a bulk save fails. ${once}`;
    case 'queueable':
      return `${subject(work)} may enqueue ${hasAsyncLimits(work) ? 'one job' : '50 jobs'}, so a bulk save fails. ${once}`;
    default:
      return `An org may have 100 ${work.step.job === 'batch' ? 'batch jobs waiting' : 'scheduled jobs'}, so a bulk save fails. ${once}`;
  }
}

export const asyncInLoop = (traced: Traced) =>
  inLoops(
    ofKind(allOccurrences(traced), 'async').filter(
      ({ step }) => step.job !== 'callback' && step.job !== 'finalizer',
    ),
    'async-in-loop',
    asyncAdvice,
  );
