import type { SourceRef } from '../../model.ts';
import { type Expression, type Query, typeNamed } from '../../syntax/ast.ts';
import { Cursor, SyntaxFault } from '../../syntax/cursor.ts';
import { type Token, tokenise } from '../../syntax/tokens.ts';
import { joinAll } from '../../values/join.ts';
import { isConfigType } from '../../values/types.ts';
import { optionsOf, stringOf, UNKNOWN, unknownOf, type Value } from '../../values/value.ts';
import type { Run } from '../run.ts';
import type { Effect } from '../steps.ts';
import { newCollection } from './collections.ts';
import { knownRecords } from './config-rows.ts';
import { filterRows } from './row-filter.ts';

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

function resultOf(run: Run, cursor: Cursor, bound: () => Value): Value {
  const object = cursor.next().text;
  const type = typeNamed('List', typeNamed(object));
  const records = isConfigType(object) ? knownRecords(run, object) : undefined;
  try {
    if (records)
      return newCollection(run, type, undefined, {
        entries: filterRows({ run, cursor, bound }, records),
        many: false,
      });
  } catch (fault) {
    // A filter that is not understood leaves the rows unknown, and the dispatch is shown as unresolved.
    if (!(fault instanceof SyntaxFault)) throw fault;
  }
  return unknownOf(type);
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
  run.steps.push({ kind: 'query', text: tokens[0]?.key === 'find' ? 'search' : 'query', object, at });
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
  const query: Effect = { kind: 'query', text: 'query', object, at };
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
