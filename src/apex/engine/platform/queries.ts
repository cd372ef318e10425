import type { SourceRef } from '../../../documents/tree.ts';
import { type Expression, type Query, type TypeRef, typeNamed } from '../../syntax/ast.ts';
import { Cursor, SyntaxFault } from '../../syntax/cursor.ts';
import { type Token, tokenise } from '../../syntax/tokens.ts';
import { joinAll } from '../../values/join.ts';
import { Trait } from '../../values/traits.ts';
import { isCollectionType, isConfigType, recordsType, typeOf } from '../../values/types.ts';
import {
  amended,
  type Instance,
  optionsOf,
  type Single,
  stringOf,
  traitsOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { noteFilter } from '../evidence/guards.ts';
import { FEW_TIMES } from '../evidence/lazy-loads.ts';
import { queried } from '../evidence/provenance.ts';
import { hasTriggerId, noteRecordUse, noteUse } from '../evidence/records.ts';
import { enclose, type Run } from '../run.ts';
import type { Effect } from '../steps.ts';
import { exactly, newCollection } from './collections.ts';
import { knownRecords } from './config-rows.ts';
import { filterRows, type QueryReader } from './row-filter.ts';

/** A cursor that stands on the outermost query's object. */
function atObject(tokens: Token[]): Cursor {
  const cursor = new Cursor([...tokens, { kind: 'end', text: '', key: '', line: 0 }]);
  for (let depth = 0; !cursor.done; ) {
    const { key } = cursor.next();
    depth += Number(key === '(') - Number(key === ')');
    if (key === 'from' && depth === 0) break;
  }
  return cursor;
}

function select(reader: QueryReader, object: string, records: Instance[] | undefined): Single {
  const type = recordsType(object);
  try {
    if (records) return newCollection(reader.run, type, undefined, exactly(filterRows(reader, records)));
  } catch (fault) {
    // A filter that is not understood leaves the rows unknown, and the dispatch is shown as unresolved.
    if (!(fault instanceof SyntaxFault)) throw fault;
  }
  return unknownOf(type);
}

function resultOf(run: Run, cursor: Cursor, bound: () => Value): Value {
  const object = cursor.next().text;
  const records = isConfigType(object) ? knownRecords(run, object) : undefined;
  for (const record of records ?? []) record.query = cursor.tokens;
  return select({ run, cursor, bound }, object, records);
}

/** The rows of a child relationship, whose type only the loop over it declares. */
export function childRows(run: Run, source: Single, element: TypeRef): Single {
  if (source.kind !== 'unknown' || !isConfigType(element.key)) return source;
  const { sources } = run.program;
  // Once the children are known to name classes, their parents matter too.
  if (source.configType && sources.knownRows(element.text)) sources.rows(source.configType);
  const { query = [], row } = source.children?.parent ?? {};
  const start = query.findIndex(({ key }) => key === source.children?.relationship);
  if (start < 0 || !sources.rows(element.text)) return source;
  const cursor = new Cursor(query, start + 1);
  while (!cursor.done && !cursor.at(')')) cursor.skip();
  const isChild = ({ row: child = {} }: Instance) =>
    Object.entries(child).some(([field, value]) => field.endsWith('__c') && value === row?.developername);
  const clauses = new Cursor(query, start + 1, cursor.position);
  return select(
    { run, cursor: clauses, bound: () => clauses.fail('a value') },
    element.text,
    knownRecords(run, element.text)?.filter(isChild),
  );
}

const isCount = (tokens: Token[]) => tokens[1]?.key === 'count' && tokens[3]?.key === ')';

/** Whether a query's clauses let through a few rows at most: by a small limit, or by asking for one id. */
function isShort(clauses: string, binds: Iterable<{ value: Value }>): boolean {
  const limit = /\blimit (\d+)[^)]*$/.exec(clauses)?.[1];
  const isOne = ({ value }: { value: Value }) => value.kind !== 'either' && !isCollectionType(typeOf(value));
  const isById =
    /^[^(]* (where|and) id = :/.test(clauses) && !/ or /.test(clauses) && [...binds].every(isOne);
  return Number(limit) <= FEW_TIMES || isById;
}

/** Tells the findings what a query does with the values that it binds. Says whether it asks for the trigger's records. */
function noteBinds(run: Run, tokens: Token[], binds: Map<number, { value: Value }>, at: SourceRef): boolean {
  let isAgain = false;
  for (const [index, { value }] of binds) {
    const [path, field, operator] = [3, 2, 1].map((back) => tokens[index - back]?.key);
    if (field === 'not' || operator === '!=') noteFilter(run, value, at);
    else isAgain ||= field === 'id' && path !== '.' && optionsOf(value).some(hasTriggerId);
    noteRecordUse(run, value, 'bind', at);
    noteUse([value]);
  }
  return isAgain;
}

export function runQuery(
  run: Run,
  { tokens, binds }: Query,
  at: SourceRef,
  evaluate: (node: Expression) => Value,
): Value {
  const values = new Map(
    [...binds].map(([index, { value, end }]) => [index, { value: evaluate(value), end }]),
  );
  const isAgain = noteBinds(run, tokens, values, at);
  const cursor = atObject(tokens);
  const object = cursor.done ? undefined : cursor.peek().text;
  const fields = isConfigType(object) ? tokens.slice(0, cursor.position).map(({ key }) => key) : undefined;
  run.steps.push({
    kind: 'query',
    text: tokens[0]?.key === 'find' ? 'FIND …' : 'SELECT …',
    object,
    fields,
    at,
  });
  if (!object) return UNKNOWN;
  if (isCount(tokens)) return unknownOf(typeNamed('Integer'));
  if (!fields) {
    const clauses = tokens
      .slice(cursor.position)
      .map(({ kind, key, text }) => (kind === 'number' ? text : key));
    const short = isShort(clauses.join(' '), values.values()) || undefined;
    return amended(queried(object), { isShort: short, traits: isAgain ? Trait.again : undefined });
  }
  return resultOf(run, cursor, () => {
    const bind = values.get(cursor.position);
    cursor.position = bind?.end ?? cursor.position + 1;
    return bind?.value ?? UNKNOWN;
  });
}

/** `Database.query(text)`. Its binds name local variables, or the keys of a map. */
export function runDynamicQuery(run: Run, soql: Value, at: SourceRef): Value {
  const texts = optionsOf(soql).map(
    (option) => stringOf(option) ?? (option.kind === 'unknown' ? option.text : '') ?? '',
  );
  const objects = new Set(
    texts.flatMap((text) => /\bfrom\s+(\w+)(?![\w…])/i.exec(text.replace(/\([^()]*\)/g, ''))?.[1] ?? []),
  );
  const [object] = objects.size === 1 ? objects : [];
  const fields = isConfigType(object)
    ? texts
        .join(' ')
        .toLowerCase()
        .split(/\bfrom\b/)[0]
        ?.match(/\w+/g)
    : undefined;
  const query: Effect = { kind: 'query', text: 'SELECT …', object, fields: fields ?? undefined, at };
  const locals = run.stack.at(-1)?.locals ?? run.triggerLocals;
  const binds = [...texts.join(' ').matchAll(/:\s*(\w+)/g)].flatMap(
    ([, name = '']) => locals.get(name.toLowerCase())?.current ?? [],
  );
  for (const value of [soql, ...binds]) noteRecordUse(run, value, 'bind', at);
  noteUse([soql, ...binds]);
  run.steps.push(query);
  // A loop whose element picks the object is one over objects, and not over records.
  if (!object && (traitsOf(soql) & (Trait.element | Trait.field)) === Trait.element)
    enclose(run, run.steps.length - 1, { runs: 'distinct' });
  if (!object) return amended(queried(undefined), { query });
  if (!isConfigType(object) || !run.program.sources.knownRows(object)) return queried(object);
  const results = texts.map((text) => {
    const cursor = atObject(tokenise(text.replace(/'[^']*…[^']*'/g, 'unknown')).slice(0, -1));
    const bound = () => (cursor.accept(':') && locals.get(cursor.next().key)?.value) || UNKNOWN;
    if (cursor.done) return UNKNOWN;
    return resultOf(run, cursor, bound);
  });
  return joinAll(results);
}
