import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { withoutNull } from '../../values/join.ts';
import { elementType } from '../../values/types.ts';
import {
  amended,
  NULL,
  numberOf,
  optionsOf,
  type Single,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { queried } from '../evidence/provenance.ts';
import { classOf } from '../members.ts';
import type { Call, Run } from '../run.ts';
import { asynchronously, handToJob, startAfresh } from '../state/jobs.ts';
import { loosen } from '../state/leftovers.ts';
import type { JobKind } from '../steps.ts';
import { callBack } from './callbacks.ts';
import { joinedContent, newCollection } from './collections.ts';

type Invoke = (method: string, ...args: Value[]) => Value;

/** Follows what the platform will call on each object that a job may be. */
function start(
  run: Run,
  kind: JobKind,
  job: Value | undefined,
  { at }: Call,
  work: (call: Invoke, job: Single) => void,
): Value {
  for (const receiver of optionsOf(withoutNull(job ?? UNKNOWN))) {
    const of = classOf(run, receiver);
    const typeName = of?.name ?? (receiver.kind === 'instance' ? receiver.typeName : '');
    handToJob([receiver]);
    asynchronously(run, kind, typeName || 'A job', at, () => {
      if (!typeName || (!of && receiver.kind === 'unknown'))
        return void run.steps.push({
          kind: 'unresolved',
          text: 'The class of the job is only known at run time',
          at,
        });
      for (const field of receiver.kind === 'instance' ? receiver.fields.values() : [])
        if (field.field?.modifiers.has('transient')) run.heap.widen(field, NULL);
      work(
        (name, ...args) => run.dispatch({ receiver, class: of, typeName, name: nameOf(name), args, at }),
        receiver,
      );
    });
  }
  return UNKNOWN;
}

const context = (type: string) => unknownOf(typeNamed(type));

export const enqueue = (run: Run, call: Call) =>
  start(run, 'queueable', call.args[0], call, (invoke) => invoke('execute', context('QueueableContext')));

export const schedule = (run: Run, call: Call) =>
  start(run, 'schedulable', call.args.at(-1), call, (invoke) =>
    invoke('execute', context('SchedulableContext')),
  );

/** A finalizer runs as its object is when the job ends. */
export const attachFinalizer = (run: Run, call: Call) =>
  start(run, 'finalizer', call.args[0], call, (invoke, job) => {
    loosen(run, job, 'earlier');
    invoke('execute', context('FinalizerContext'));
  });

/** What `EventBus.publish` calls once the events are published, or have failed. */
export const awaitPublishing = (run: Run, call: Call) =>
  start(run, 'callback', call.args[1], call, (_, job) => {
    for (const name of ['onSuccess', 'onFailure']) callBack(run, job, name, [UNKNOWN], call.at);
  });

/** The rows that a batch's `start` selects, as its `execute` gets them. */
function scopeOf(run: Run, selected: Value, size: Value | undefined): Value {
  const [source] = optionsOf(withoutNull(selected));
  const many = numberOf(size) !== 1;
  if (!source || !('type' in source) || typeof source.type !== 'object' || !elementType(source.type)) {
    const object = source?.kind === 'unknown' ? source.query?.object : undefined;
    return amended(queried(object), { isShort: many ? undefined : true });
  }
  const type = typeNamed('List', ...source.type.args);
  const entries = joinedContent(selected).entries.map(({ value }) => ({ value, sure: false }));
  return newCollection(run, type, 'scope' in source ? source.scope : undefined, {
    entries,
    many: many && entries.length > 0,
    loose: true,
  });
}

/** Each of a batch's methods has a transaction of its own, and `execute` may have many. */
export const executeBatch = (sizeAt: number) => (run: Run, call: Call) =>
  start(run, 'batch', call.args[0], call, (invoke, job) => {
    const batch = context('Database.BatchableContext');
    const scope = scopeOf(run, invoke('start', batch), call.args[sizeAt]);
    for (const [name, ...args] of [
      ['execute', batch, scope],
      ['finish', batch],
    ] as [string, ...Value[]][]) {
      loosen(run, job, 'earlier');
      startAfresh(run);
      invoke(name, ...args);
    }
  });
