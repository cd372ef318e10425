import type { Relation } from '../../../facts/fact.ts';
import { distinct } from '../../../helpers/distinct.ts';
import type { Origin } from '../../values/origin.ts';
import { originsOf } from '../../values/origins-of.ts';
import { objectOfType, objectsOf } from '../../values/types.ts';
import { optionsOf, type Single, type Value } from '../../values/value.ts';
import type { Effect } from '../steps.ts';
import { contentOf } from './collections.ts';

export const recordsIn = (records: Value): Single[] =>
  optionsOf(records).flatMap((option) =>
    option.kind === 'collection'
      ? contentOf(option).entries.flatMap(({ value }) => optionsOf(value))
      : [option],
  );

function relationOf({ object, via }: Origin): Relation | undefined {
  if (!via) return object ? { object, relationships: [] } : undefined;
  const parent = relationOf(via.parent);
  return parent && { ...parent, relationships: [...parent.relationships, via.name] };
}

/** The records whose object no type tells. A leftover stands for records that this trace has already listed. */
const untypedIn = (records: Value): Single[] =>
  optionsOf(records)
    .filter((option) => option.kind !== 'collection' || !objectOfType(option.type))
    .flatMap(recordsIn)
    .filter((record) => record.kind === 'unknown' && !record.leftover && objectsOf(record).length === 0);

/** What DML is given: each object, each relationship that leads to untyped records, and `{}` for any others. */
export function savedObjectsOf(records: Value): Pick<Effect, 'object' | 'relation'>[] {
  const untyped = untypedIn(records).flatMap((record) => {
    const relations = originsOf(record).map(relationOf);
    return relations.length > 0 ? relations : [undefined];
  });
  const saved = [
    ...objectsOf(records).map((object) => ({ object })),
    ...untyped.map((relation) =>
      relation?.relationships.length ? { relation } : { object: relation?.object },
    ),
  ];
  return saved.length > 0 ? distinct(saved, (one) => JSON.stringify(one).toLowerCase()) : [{}];
}
