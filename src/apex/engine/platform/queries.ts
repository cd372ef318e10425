import type { SourceRef } from '../../model.ts';
import { type Expression, type Query, type TypeRef, typeNamed } from '../../syntax/ast.ts';
import { Cursor, SyntaxFault } from '../../syntax/cursor.ts';
import { type Token, tokenise } from '../../syntax/tokens.ts';
import { joinAll } from '../../values/join.ts';
import { isConfigType } from '../../values/types.ts';
import {
  type Instance,
  optionsOf,
  type Single,
  stringOf,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import type { Run } from '../run.ts';
import type { Effect } from '../steps.ts';
import { newCollection } from './collections.ts';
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
  const type = typeNamed('List', typeNamed(object));
  try {
    if (records)
      return newCollection(reader.run, type, undefined, {
        entries: filterRows(reader, records),
        many: false,
      });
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

export function runQuery(
  run: Run,
  { tokens, binds }: Query,
  at: SourceRef,
  evaluate: (node: Expression) => Value,
): Value {
  const values = new Map(
    [...binds].map(([index, { value, end }]) => [index, { value: evaluate(value), end }]),
  );
  const cursor = atObject(tokens);
  const object = cursor.done ? undefined : cursor.peek().text;
  run.steps.push({ kind: 'query', text: tokens[0]?.key === 'find' ? 'FIND …' : 'SELECT …', object, at });
  if (!object) return UNKNOWN;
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
  const query: Effect = { kind: 'query', text: 'SELECT …', object, at };
  run.steps.push(query);
  if (!object) return { ...UNKNOWN, query };
  if (!isConfigType(object) || !run.program.sources.knownRows(object))
    return unknownOf(typeNamed('List', typeNamed(object)));
  const locals = run.stack.at(-1)?.locals;
  const results = texts.map((text) => {
    const cursor = atObject(tokenise(text.replace(/'[^']*…[^']*'/g, 'unknown')).slice(0, -1));
    const bound = () => (cursor.accept(':') && locals?.get(cursor.next().key)?.value) || UNKNOWN;
    return cursor.done ? UNKNOWN : resultOf(run, cursor, bound);
  });
  return joinAll(results);
}
