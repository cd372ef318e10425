import { typeNamed } from '../../syntax/ast.ts';
import { anyOf, not, type Truth } from '../../values/compare.ts';
import { joinAll, mapOptions } from '../../values/join.ts';
import { expose } from '../../values/slots.ts';
import { Trait } from '../../values/traits.ts';
import {
  derived,
  elementType,
  isCollectionType,
  objectsOf,
  typeKey,
  withTraits,
} from '../../values/types.ts';
import {
  type Collection,
  type Content,
  collectionOver,
  constant,
  EMPTY,
  type Entry,
  NULL,
  numberOf,
  traitsOf,
  UNKNOWN,
  type Unknown,
  unknownWith,
  type Value,
} from '../../values/value.ts';
import { noteFilter, noteKeyWrite } from '../evidence/guards.ts';
import { noteAddedTo, noteLetGo } from '../evidence/provenance.ts';
import { noteRecordUse, takeFirst } from '../evidence/records.ts';
import type { Call, Run } from '../run.ts';
import { callHashCode, sameKey } from './callbacks.ts';
import { addEntries, removeEntries, setElement, sort } from './collection-changes.ts';
import {
  contentAs,
  contentOf,
  elementAt,
  exactly,
  isExact,
  joinedContent,
  newCollection,
} from './collections.ts';
import { copyOfObject } from './copies.ts';

const [OBJECT, INTEGER] = [typeNamed('Object'), typeNamed('Integer')];

type Source = Collection | Unknown;

const isMap = ({ type }: Source) => typeKey(type) === 'map';

function holds(run: Run, { entries }: Content, wanted: Value, { at }: Call): Truth {
  return anyOf(
    entries.map(({ key, value, sure }) => sameKey(run, key ?? value, wanted, at) && (sure || undefined)),
  );
}

/** Notes the key for the findings. While a condition is tried out, says whether the key is taken to be there. */
function ask(run: Run, source: Source, key: Value, { at }: Call): Truth {
  callHashCode(run, key, at);
  if (source.kind !== 'collection') return undefined;
  source.content.asked = key;
  return run.supposed?.slot === source.content ? run.supposed.holds : undefined;
}

function contains(run: Run, source: Source, wanted: Value, call: Call): Value {
  const truth = ask(run, source, wanted, call) ?? holds(run, contentOf(source), wanted, call);
  return truth === undefined ? derived([wanted]) : constant(truth);
}

function lookUp(run: Run, map: Source, key: Value, call: Call): Value {
  const supposed = ask(run, map, key, call);
  const kind = typeKey(elementType(map.type));
  if (supposed !== undefined) {
    if (!supposed) return NULL;
    return kind === 'boolean' || kind === 'integer'
      ? constant(kind === 'boolean' || 1)
      : unknownWith({ notNull: true });
  }
  const { entries } = contentOf(map);
  const matches = entries.map((entry) => sameKey(run, entry.key ?? UNKNOWN, key, call.at));
  const found = entries.filter((_, index) => matches[index] !== false);
  const sure = entries.find((entry, index) => entry.sure && matches[index]);
  return (
    sure?.value ??
    withTraits(joinAll([...found.map(({ value }) => value), NULL]), traitsOf(key) & Trait.element)
  );
}

function sizeOf(content: Content): Value {
  if (isExact(content) || content.entries.length === 0) return constant(content.entries.length);
  const isOfTrigger = content.entries.some(({ value }) => traitsOf(value) & Trait.trigger);
  return unknownWith({ type: INTEGER, notNull: true, traits: isOfTrigger ? Trait.count : undefined });
}

function isEmpty({ entries }: Content): Value {
  if (entries.length === 0) return constant(true);
  return entries.some(({ sure }) => sure) ? constant(false) : UNKNOWN;
}

function keysOf(run: Run, map: Source): Value {
  const type = typeNamed('Set', map.type?.args[0] ?? OBJECT);
  if (map.kind === 'collection') return collectionOver(map.content, type, map.scope, true);
  const { entries, many, loose } = contentOf(map);
  return newCollection(run, type, map.scope, {
    entries: entries.map(({ key = UNKNOWN, sure }) => ({ value: key, sure })),
    many,
    loose,
  });
}

function inspect(run: Run, source: Source, call: Call): Value | undefined {
  const { name, args, isLiteral, at } = call;
  const [first = UNKNOWN] = args;
  const { type = OBJECT, scope } = source;
  switch (name.key) {
    case 'get': {
      if (isMap(source)) return lookUp(run, source, first, call);
      const element = elementAt(run, source, first);
      return isLiteral && numberOf(first) === 0 ? takeFirst(run, source, element, at) : element;
    }
    case 'next': {
      const element = elementAt(run, source, UNKNOWN);
      return call.via === 'iterator' ? takeFirst(run, source, element, at) : element;
    }
    case 'hasnext':
      return contentOf(source).entries.length === 0 ? constant(false) : UNKNOWN;
    case 'contains':
    case 'containskey':
      return contains(run, source, first, call);
    case 'containsall':
      ask(run, source, joinAll(joinedContent(first).entries.map(({ value }) => value)), call);
      return run.supposed?.slot === (source as Collection).content && run.supposed
        ? constant(run.supposed.holds)
        : UNKNOWN;
    case 'size':
      return sizeOf(contentOf(source));
    case 'isempty':
      return isEmpty(contentOf(source));
    case 'keyset':
      return keysOf(run, source);
    case 'values': {
      const { entries, many, loose } = contentOf(source);
      const values = entries.map(({ value, sure }) => ({ value, sure }));
      return newCollection(run, typeNamed('List', elementType(type) ?? OBJECT), scope, {
        entries: values,
        many,
        loose,
      });
    }
    case 'iterator':
    case 'clone':
      return newCollection(run, type, scope, contentOf(source));
    case 'deepclone': {
      const { entries, many, loose } = contentOf(source);
      const copies = entries.map(({ key, value, sure }) => ({
        key,
        value: mapOptions(value, (each) => copyOfObject(run, each, at)),
        sure,
      }));
      return newCollection(run, type, scope, { entries: copies, many, loose });
    }
    case 'getsobjecttype':
      return joinAll(objectsOf(source).map((object) => ({ kind: 'object', name: object })));
    default:
      return undefined;
  }
}

function add(run: Run, target: Collection, added: Content, { at }: Call): void {
  const { content } = target;
  for (const { key, value } of added.entries) {
    noteKeyWrite(run, content, key ?? value, key ? value : true, at);
    if (content.lasting) noteLetGo([value]);
    else noteRecordUse(run, value, 'value', at);
  }
  content.settledAt = ++run.heap.clock;
  addEntries(run, target, added, at);
}

function remove(run: Run, target: Collection, call: Call): Value {
  const {
    name,
    args: [first = UNKNOWN],
    at,
  } = call;
  const identity = ({ key, value }: Entry) => key ?? value;
  if (name.key !== 'remove') {
    const [others, isRetain] = [joinedContent(first), name.key === 'retainall'];
    if (!isRetain) noteFilter(run, first, at);
    if (!isRetain) noteKeyWrite(run, target.content, undefined, false, at);
    removeEntries(run, target, (entry) =>
      isRetain ? not(holds(run, others, identity(entry), call)) : holds(run, others, identity(entry), call),
    );
    return UNKNOWN;
  }
  if (typeKey(target.type) === 'list') {
    const [removed, position] = [
      elementAt(run, target, first),
      isExact(contentOf(target)) ? numberOf(first) : undefined,
    ];
    removeEntries(run, target, (_, index) => (position === undefined ? undefined : index === position));
    return removed;
  }
  const removed = isMap(target) ? lookUp(run, target, first, call) : UNKNOWN;
  noteKeyWrite(run, target.content, first, false, at);
  removeEntries(run, target, (entry) => sameKey(run, identity(entry), first, at));
  return removed;
}

function change(run: Run, target: Collection, call: Call): Value {
  const { name, args, at } = call;
  const [first = UNKNOWN, last = first] = args;
  const { content, type, scope } = target;
  switch (name.key) {
    case 'add': {
      const isNew = typeKey(type) === 'set' && call.isUsed ? not(ask(run, target, last, call)) : undefined;
      add(run, target, { entries: [{ value: last, sure: true }], many: false, loose: args.length > 1 }, call);
      return isNew === undefined ? UNKNOWN : constant(isNew);
    }
    case 'put': {
      const previous = call.isUsed ? lookUp(run, target, first, call) : UNKNOWN;
      add(run, target, exactly([{ key: first, value: last, sure: true }]), call);
      return previous;
    }
    case 'addall':
    case 'putall':
      add(
        run,
        target,
        name.key === 'putall' ? contentAs(run, joinedContent(first), type, scope) : joinedContent(first),
        call,
      );
      return UNKNOWN;
    case 'set':
      setElement(run, target, first, last);
      return UNKNOWN;
    case 'sort':
      sort(run, target, args[0], at);
      return UNKNOWN;
    case 'clear':
      noteKeyWrite(run, content, undefined, false, at);
      content.countedAt = ++run.heap.clock;
      run.heap.assign(content, EMPTY);
      return UNKNOWN;
    default:
      return /^(remove|retain)/.test(name.key) ? remove(run, target, call) : UNKNOWN;
  }
}

const isUnknownCollection = (value: Value): value is Unknown =>
  value.kind === 'unknown' && (isCollectionType(value.type) || /^itera(tor|ble)$/.test(typeKey(value.type)));

export function callCollection(run: Run, call: Call): Value | undefined {
  const { receiver = UNKNOWN, name, args, at } = call;
  if (receiver.kind === 'collection') {
    run.reads.push(receiver.content);
    return inspect(run, receiver, call) ?? change(run, receiver, call);
  }
  if (!isUnknownCollection(receiver) || call.class) return undefined;
  if (name.key === 'removeall') noteFilter(run, args[0] ?? UNKNOWN, at);
  const answer = inspect(run, receiver, call);
  if (answer) return answer;
  // What is put into a collection that is not traced can be reached, and changed, through that.
  const stored = /all$/.test(name.key)
    ? joinedContent(args[0] ?? NULL).entries.map(({ value }) => value)
    : args;
  if (/^(add|put|set)/.test(name.key)) {
    for (const value of stored) expose(value);
    noteAddedTo(receiver, stored);
  }
  const givesElement = name.key === 'put' || (name.key === 'remove' && typeKey(receiver.type) !== 'set');
  return givesElement ? elementAt(run, receiver, UNKNOWN) : UNKNOWN;
}
