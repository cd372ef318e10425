import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { equal, order } from '../../values/compare.ts';
import { joinAll } from '../../values/join.ts';
import { derived, isCollectionType, objectsOf, typeKey } from '../../values/types.ts';
import {
  type Collection,
  type Content,
  constant,
  type Entry,
  fromTruth,
  NULL,
  numberOf,
  UNKNOWN,
  type Unknown,
  type Value,
} from '../../values/value.ts';
import { idGuardOf } from '../guards.ts';
import { type Call, inRegion, type Run } from '../run.ts';
import { touch } from '../variables.ts';
import {
  addEntries,
  contentOf,
  copyOf,
  elementAt,
  isExact,
  joinedContent,
  leftoverIn,
  newCollection,
} from './collections.ts';

const OBJECT = typeNamed('Object');

const candidates = ({ entries }: Content, wanted: Value) =>
  entries
    .map((entry) => ({ ...entry, match: equal(entry.key ?? entry.value, wanted) }))
    .filter(({ match }) => match !== false);

function contains(content: Content, wanted: Value): Value {
  const found = candidates(content, wanted);
  if (found.some(({ match, sure }) => match && sure)) return constant(true);
  return fromTruth(found.length === 0 && content.entries.length > 0 ? false : undefined);
}

function lookUp(map: Collection | Unknown, key: Value): Value {
  const content = contentOf(map);
  if (content.entries.length === 0) return joinAll([NULL, leftoverIn(map)]);
  const found = candidates(content, key);
  const sure = found.findLast((entry) => entry.match && entry.sure);
  return sure?.value ?? joinAll([...found.map(({ value }) => value), NULL]);
}

function project(run: Run, source: Collection | Unknown, container: string, part: 'key' | 'value'): Value {
  const { entries, many } = contentOf(source);
  const element = source.type?.args.at(part === 'key' ? 0 : -1) ?? OBJECT;
  const projected = entries.map((entry) => ({ value: entry[part] ?? UNKNOWN, sure: entry.sure }));
  return newCollection(run, typeNamed(container, element), source.scope, { entries: projected, many });
}

function inspect(run: Run, source: Collection | Unknown, { name, args }: Call): Value | undefined {
  const [first = UNKNOWN] = args;
  const content = contentOf(source);
  const isMap = typeKey(source.type) === 'map';
  switch (name.key) {
    case 'get':
      return isMap ? lookUp(source, first) : elementAt(run, source, first);
    case 'next':
      return elementAt(run, source, UNKNOWN);
    case 'contains':
    case 'containskey':
      return contains(content, first);
    case 'size':
      return isExact(content) && typeKey(source.type) === 'list'
        ? constant(content.entries.length)
        : derived([], typeNamed('Integer'));
    case 'isempty':
      return fromTruth(isExact(content) ? false : undefined);
    case 'keyset':
      return project(run, source, 'Set', 'key');
    case 'values':
      return project(run, source, 'List', 'value');
    case 'iterator':
    case 'clone':
    case 'deepclone':
      return copyOf(run, source.type ?? OBJECT, source.scope, source);
    case 'getsobjecttype': {
      const objects = objectsOf(source);
      return joinAll(objects.map((object) => ({ kind: 'object', name: object })));
    }
    default:
      return undefined;
  }
}

function sort(run: Run, list: Collection, { args: [comparator], at }: Call): void {
  const compare = ({ value: one }: Entry, { value: other }: Entry) => {
    const [receiver, name, args] = comparator
      ? [comparator, 'compare', [one, other]]
      : [one, 'compareTo', [other]];
    if (receiver.kind !== 'instance' || !receiver.class) return order(one, other) ?? 0;
    const call = {
      receiver,
      class: receiver.class,
      typeName: receiver.typeName,
      name: nameOf(name),
      args,
      at,
    };
    return numberOf(run.dispatch(call)) ?? 0;
  };
  const { entries, many } = list.content.value;
  run.heap.write(list.content, { entries: inRegion(run, 'once', () => entries.toSorted(compare)), many });
}

function change(run: Run, target: Collection, call: Call): Value {
  const { name, args } = call;
  const [first = UNKNOWN, last = first] = args;
  const { entries, many } = target.content.value;
  const keep = (kept: readonly Entry[]) =>
    run.heap.write(target.content, { entries: kept, many: many && kept.length > 0 });
  if (name.key === 'add' || name.key === 'set')
    addEntries(run, target, [{ value: last, sure: name.key === 'add' }]);
  else if (name.key === 'put') addEntries(run, target, [{ key: first, value: last, sure: true }]);
  else if (name.key === 'sort') sort(run, target, call);
  else if (name.key === 'clear') keep([]);
  else if (name.key === 'addall' || name.key === 'putall') {
    const added =
      name.key === 'putall'
        ? copyOf(run, target.type, target.scope, first).content.value
        : joinedContent(first);
    addEntries(run, target, added.entries, added.many);
  } else if (/^(remove|retain)/.test(name.key)) {
    const removed = typeKey(target.type) === 'map' ? lookUp(target, first) : elementAt(run, target, first);
    const isGone = (entry: Entry) =>
      name.key === 'remove' && typeKey(target.type) !== 'list' && equal(entry.key ?? entry.value, first);
    keep(entries.filter((entry) => !isGone(entry)).map((entry) => ({ ...entry, sure: false })));
    return typeKey(target.type) === 'set' ? UNKNOWN : removed;
  }
  return UNKNOWN;
}

function noteGuards(run: Run, receiver: Collection | Unknown, { name, args: [first], at }: Call): void {
  const own = receiver.kind === 'collection' ? idGuardOf(receiver) : undefined;
  const subtracted = name.key === 'removeall' && first?.kind === 'collection' ? idGuardOf(first) : undefined;
  const tested = name.key.startsWith('contains') ? own : subtracted;
  if (tested) run.steps.push({ kind: 'guard-test', field: tested, at });
  if (own && /^(add|remove|clear)/.test(name.key))
    run.steps.push({ kind: 'guard-set', field: own, raised: name.key.startsWith('add'), at });
}

export function callCollection(run: Run, call: Call): Value | undefined {
  const { receiver } = call;
  if (receiver?.kind !== 'collection' && (receiver?.kind !== 'unknown' || !isCollectionType(receiver.type)))
    return undefined;
  noteGuards(run, receiver, call);
  if (receiver.kind === 'unknown') return inspect(run, receiver, call) ?? UNKNOWN;
  run.reads.push(receiver.content);
  const answer = inspect(run, receiver, call);
  if (answer) return answer;
  // Filling a cache, or emptying a full buffer, is what keeps the code behind a test from running on each pass.
  const isCache = receiver.field !== undefined && !idGuardOf(receiver);
  if (isCache || call.name.key === 'clear') touch(run, receiver.content);
  return change(run, receiver, call);
}
