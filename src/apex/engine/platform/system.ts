import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { withoutNull } from '../../values/join.ts';
import {
  constant,
  optionsOf,
  type Single,
  stringOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { classOf } from '../members.ts';
import { asynchronously, type Call, type Run } from '../run.ts';
import { askForRowsBehind } from './config-rows.ts';
import { recordDml } from './dml.ts';
import { runDynamicQuery } from './queries.ts';
import { deserialised, typeForName } from './reflection.ts';

type Handler = (run: Run, call: Call) => Value | undefined;

const dml =
  (operation: string): Handler =>
  (run, { args, at }) =>
    void recordDml(run, operation, args[0], at);

const query: Handler = (run, { args, at }) => runDynamicQuery(run, args[0] ?? UNKNOWN, at);

const effect =
  (kind: 'callout' | 'query' | 'async', text: string): Handler =>
  (run, { at }) =>
    void run.steps.push({ kind, text, at });

/** Starts a job, and follows the methods that the platform will call on it. */
const job =
  (label: string, position: number, methods: Record<string, number>): Handler =>
  (run, { args, at }) => {
    for (const receiver of optionsOf(withoutNull(args.at(position) ?? UNKNOWN))) {
      const of = classOf(run, receiver);
      const typeName = of?.name ?? (receiver.kind === 'instance' ? receiver.typeName : '');
      asynchronously(run, `${typeName || 'A job'} (${label})`, at, () =>
        run.heap.maybe(() => {
          for (const [name, count] of Object.entries(methods)) {
            const context = unknownOf(
              typeNamed(label === 'batch' ? 'Database.BatchableContext' : `${label}Context`),
            );
            run.dispatch({
              receiver,
              class: of,
              typeName,
              name: nameOf(name),
              args: [context, UNKNOWN].slice(0, count),
              at,
            });
          }
          return true;
        }),
      );
    }
    return UNKNOWN;
  };

const batch = job('batch', 0, { start: 1, execute: 2, finish: 1 });

const assertion =
  (failsOn: boolean | undefined): Handler =>
  (run, { args: [first], at, isLiteral }) => {
    const fails =
      failsOn === undefined || (isLiteral && first?.kind === 'constant' && first.value === failsOn);
    return fails ? void run.steps.push({ kind: 'failed-assert', at }) : undefined;
  };

function startFlow(run: Run, flow: Single | string, at: Call['at']): undefined {
  if (typeof flow !== 'string') askForRowsBehind(run, flow);
  const name = typeof flow === 'string' ? flow : stringOf(flow);
  run.steps.push({ kind: 'flow', text: name ?? 'A flow that is named at run time', at });
}

const STATICS = new Map<string, Handler>(
  Object.entries({
    ...Object.fromEntries(
      ['insert', 'update', 'upsert', 'delete', 'undelete', 'merge'].flatMap((operation) =>
        ['', 'immediate', 'async'].map((suffix) => [`database.${operation}${suffix}`, dml(operation)]),
      ),
    ),
    'database.convertlead': (run, { at }) =>
      void run.steps.push({ kind: 'dml', text: 'convert', object: 'Lead', at }),
    'eventbus.publish': dml('publish'),
    'database.query': query,
    'database.querywithbinds': query,
    'database.countquery': query,
    'database.countquerywithbinds': query,
    'database.getquerylocator': (run, call) =>
      call.args[0]?.kind === 'unknown' && call.args[0].type?.key === 'list' ? UNKNOWN : query(run, call),
    'search.query': effect('query', 'FIND …'),
    'http.send': effect('callout', 'HTTP callout'),
    'webservicecallout.invoke': effect('callout', 'SOAP callout'),
    'messaging.sendemail': effect('async', 'Email (Messaging.sendEmail)'),
    'system.enqueuejob': job('queueable', 0, { execute: 1 }),
    'system.schedule': job('schedulable', -1, { execute: 1 }),
    'system.schedulebatch': batch,
    'database.executebatch': batch,
    'system.assert': assertion(false),
    'assert.istrue': assertion(false),
    'assert.isfalse': assertion(true),
    'assert.fail': assertion(undefined),
    'test.isrunningtest': () => constant(false),
    'type.forname': typeForName,
    'json.deserialize': (run, { args }) => deserialised(run, args[1] ?? UNKNOWN),
    'json.deserializestrict': (run, { args }) => deserialised(run, args[1] ?? UNKNOWN),
    'security.stripinaccessible': (_, { args }) => args[1],
    'list.getrecords': (_, { receiver }) => receiver,
    'flow.interview.createinterview': (run, { args, at }) => {
      for (const name of optionsOf(args.at(-2) ?? UNKNOWN)) startFlow(run, name, at);
      return UNKNOWN;
    },
  } satisfies Record<string, Handler>),
);

/** What an `addError` call says, as far as that is known. */
export function errorText({ args }: Call): string {
  const known = args.map(
    (arg) => stringOf(arg) ?? (arg.kind === 'unknown' ? (arg.text ?? arg.path) : undefined),
  );
  return known.findLast(Boolean)?.slice(0, 200) ?? 'addError';
}

/** The platform's methods that have an effect worth showing, or that lead to more code. */
export function callSystem(run: Run, call: Call): Value | undefined {
  const { name, typeName, at } = call;
  if (name.key === 'adderror' && !call.class) {
    run.steps.push({ kind: 'add-error', text: errorText(call), at });
    return UNKNOWN;
  }
  const flow = /^flow\.interview\.(.+)/i.exec(typeName)?.[1];
  if (flow && name.key === 'start') startFlow(run, flow, at);
  const handler = STATICS.get(`${typeName.toLowerCase()}.${name.key}`);
  return handler && (handler(run, call) ?? UNKNOWN);
}
