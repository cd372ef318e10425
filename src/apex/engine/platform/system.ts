import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { joinAll, mapOptions } from '../../values/join.ts';
import { originsUnder } from '../../values/origins-of.ts';
import { Trait } from '../../values/traits.ts';
import { derived, isCollectionType, typeOf } from '../../values/types.ts';
import {
  amended,
  constant,
  optionsOf,
  type Single,
  stringOf,
  traitsOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { construct } from '../construct.ts';
import { noteCopy, noteLetGo } from '../evidence/provenance.ts';
import { noteUse } from '../evidence/records.ts';
import { type Call, enclose, ONCE, type Run } from '../run.ts';
import { handOver } from '../state/leftovers.ts';
import type { Effect } from '../steps.ts';
import { callBack, callGetters, callToString } from './callbacks.ts';
import { askForRowsBehind } from './config-rows.ts';
import { runDml } from './dml.ts';
import { sendEmail, setEmailProperty } from './emails.ts';
import { attachFinalizer, awaitPublishing, enqueue, executeBatch, schedule } from './jobs.ts';
import { runDynamicQuery } from './queries.ts';
import { deserialised, typeForName } from './reflection.ts';

type Handler = (run: Run, call: Call) => Value | undefined;

const dml =
  (operation: string): Handler =>
  (run, { args: [records = UNKNOWN, ...options], at }) =>
    runDml(
      run,
      operation,
      records,
      at,
      options.some((option) => option.kind === 'constant' && option.value === false),
    );

const query: Handler = (run, { args, at }) => runDynamicQuery(run, args[0] ?? UNKNOWN, at);

/** A locator is made from a query's text, or from a query that has been recorded already. */
const locator: Handler = (run, call) => {
  const [given = UNKNOWN] = call.args;
  return given.kind !== 'either' && isCollectionType(typeOf(given)) ? given : query(run, call);
};

const effect =
  (kind: Effect['kind'], text: string, more?: Partial<Effect>): Handler =>
  (run, { args, at }) => {
    run.steps.push({ kind, text, at, ...more });
    noteUse(args);
    if (kind === 'dml' && !more?.isHousekeeping) handOver(run);
    return undefined;
  };

const housekeeping = (text: string) => effect('dml', text, { isHousekeeping: true });

const assertion =
  (failsOn: boolean | undefined): Handler =>
  (run, { args: [first], at, isLiteral }) => {
    const fails =
      failsOn === undefined || (isLiteral && first?.kind === 'constant' && first.value === failsOn);
    if (first) noteUse([first], 'result');
    return fails ? void run.steps.push({ kind: 'failed-assert', at }) : undefined;
  };

function startFlow(run: Run, flow: Single | string, at: Call['at']): undefined {
  if (typeof flow !== 'string') askForRowsBehind(run, flow);
  const name = typeof flow === 'string' ? flow : stringOf(flow);
  run.steps.push({
    kind: 'flow',
    text: name ?? 'A flow that is named at run time',
    at,
    ...(name && { flow: { name } }),
  });
  handOver(run);
}

/** `get(Builder.class, key)` on a cache calls the builder when the key is missing. */
const cached: Handler = (run, { args, at }) => {
  if (args.length < 2) return undefined;
  const results = optionsOf(args[0] ?? UNKNOWN).flatMap((type) => {
    if (type.kind !== 'type' || !type.class?.declaration) {
      run.steps.push({ kind: 'unresolved', text: 'CacheBuilder.doLoad: its class is not known', at });
      return [];
    }
    const { class: builder } = type;
    const index = run.steps.length;
    const loaded: Value[] = [];
    run.heap.maybe(
      () =>
        loaded.push(callBack(run, construct(run, builder, [], at), 'doLoad', args.slice(1), at) ?? UNKNOWN) >
        0,
    );
    if (!(traitsOf(args[1] ?? UNKNOWN) & Trait.unique)) enclose(run, index, ONCE);
    return loaded;
  });
  return joinAll([...results, UNKNOWN]);
};

const serialise: Handler = (run, { args: [value = UNKNOWN], at }) => {
  callGetters(run, value, at);
  return amended(derived([value], typeNamed('String')), { origins: noteCopy(run, originsUnder(value), at) });
};

/** Records that went through JSON, as on their way to a future method, keep what was set on them. */
const deserialise: Handler = (run, { args, at }) => {
  const [text = UNKNOWN] = args;
  const origins = noteCopy(run, originsUnder(text), at) ?? [{}];
  return mapOptions(deserialised(run, args.at(-1) ?? UNKNOWN, at), (made) => {
    if (made.kind === 'unknown') return amended(made, { origins });
    noteLetGo([text]);
    return made;
  });
};

const each = (names: string, handler: Handler) =>
  Object.fromEntries(names.split(' ').map((name) => [name, handler]));

/** By type and method, in lower case. */
const METHODS = new Map<string, Handler>(
  Object.entries({
    ...Object.fromEntries(
      ['insert', 'update', 'upsert', 'delete', 'undelete', 'merge'].flatMap((operation) =>
        ['', 'immediate', 'async'].map((suffix) => [`database.${operation}${suffix}`, dml(operation)]),
      ),
    ),
    'database.convertlead': effect('dml', 'convert', { object: 'Lead' }),
    'database.emptyrecyclebin': effect('dml', 'empty the recycle bin'),
    'database.setsavepoint': housekeeping('set a savepoint'),
    'database.rollback': housekeeping('roll back to a savepoint'),
    'approval.process': effect('dml', 'process an approval request'),
    'approval.lock': effect('dml', 'lock records'),
    'approval.unlock': effect('dml', 'unlock records'),
    'approval.islocked': effect('query', 'Approval.isLocked'),
    'eventbus.publish': (run, call) => {
      runDml(run, 'publish', call.args[0] ?? UNKNOWN, call.at);
      return call.args.length > 1 ? awaitPublishing(run, call) : undefined;
    },
    ...each('database.query database.querywithbinds database.countquery database.countquerywithbinds', query),
    ...each('database.getcursor database.getcursorwithbinds database.getquerylocatorwithbinds', query),
    'database.getquerylocator': locator,
    ...each('search.query search.find', effect('query', 'FIND …')),
    'http.send': effect('callout', 'HTTP callout'),
    'webservicecallout.invoke': effect('callout', 'SOAP callout'),
    ...each(
      'pagereference.getcontent pagereference.getcontentaspdf',
      effect('callout', 'Page content (a callout)'),
    ),
    'messaging.sendemail': sendEmail,
    ...each(
      'messaging.singleemailmessage.settargetobjectid messaging.singleemailmessage.setsaveasactivity',
      setEmailProperty,
    ),
    ...each(
      'connectapi.chatterfeeds.postfeedelement connectapi.chatterfeeds.postfeedelementbatch',
      effect('dml', 'insert', { object: 'FeedItem' }),
    ),
    'connectapi.chatterfeeds.postcommenttofeedelement': effect('dml', 'insert', { object: 'FeedComment' }),
    ...each(
      'quickaction.performquickaction quickaction.performquickactions',
      effect('unresolved', 'What a quick action saves is not known'),
    ),
    'invocable.action.createstandardaction': effect(
      'unresolved',
      'What a standard action saves is not known',
    ),
    'system.enqueuejob': enqueue,
    'system.schedule': schedule,
    'system.attachfinalizer': attachFinalizer,
    'system.schedulebatch': executeBatch(3),
    'database.executebatch': executeBatch(1),
    'system.assert': assertion(false),
    'assert.istrue': assertion(false),
    'assert.isfalse': assertion(true),
    'assert.fail': assertion(undefined),
    'system.debug': (run, { args, at }) => void callToString(run, args.at(-1) ?? UNKNOWN, at),
    'test.isrunningtest': () => constant(false),
    'type.forname': typeForName,
    ...each('json.serialize json.serializepretty jsongenerator.writeobject', serialise),
    ...each(
      'json.deserialize json.deserializestrict jsonparser.readvalueas jsonparser.readvalueasstrict',
      deserialise,
    ),
    ...each(
      'cache.org.get cache.session.get cache.partition.get cache.orgpartition.get cache.sessionpartition.get',
      cached,
    ),
    ...each('cache.org.getpartition cache.session.getpartition', () =>
      unknownOf(typeNamed('Cache.Partition')),
    ),
    'security.stripinaccessible': (run, { args: [, records], at }) =>
      records &&
      mapOptions(records, (option) =>
        run.dispatch({ name: nameOf('deepClone'), receiver: option, typeName: 'List', args: [], at }),
      ),
    'list.getrecords': (_, { receiver }) => receiver,
    'flow.interview.createinterview': (run, { args, at }) => {
      noteLetGo(args);
      for (const name of optionsOf(args.at(-2) ?? UNKNOWN)) startFlow(run, name, at);
      return UNKNOWN;
    },
    'invocable.action.createcustomaction': (run, { args, at }) => {
      const [kind, name] = [stringOf(args[0])?.toLowerCase(), stringOf(args.at(-1))];
      if (kind === 'flow')
        return startFlow(run, args.at(-1)?.kind === 'constant' ? (name ?? '') : UNKNOWN, at);
      run.steps.push({
        kind: 'unresolved',
        text: `The invocable action ${name ?? 'that is named at run time'} is not followed`,
        at,
      });
      return void handOver(run);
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
  const { name, typeName, args, at } = call;
  if (name.key === 'adderror' && !call.class) {
    run.steps.push({ kind: 'add-error', text: errorText(call), at });
    noteUse(args, 'result');
    return UNKNOWN;
  }
  const flow = /^flow\.interview\.(.+)/i.exec(typeName)?.[1];
  if (flow && name.key === 'start') {
    noteLetGo(call.receiver?.kind === 'instance' ? call.receiver.args : []);
    startFlow(run, flow, at);
  }
  const handler = METHODS.get(`${typeName.toLowerCase()}.${name.key}`);
  return handler && (handler(run, call) ?? UNKNOWN);
}
