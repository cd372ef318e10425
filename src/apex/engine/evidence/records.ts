import type { SourceRef } from '../../../documents/tree.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { mapOptions } from '../../values/join.ts';
import { Trait } from '../../values/traits.ts';
import { derived, objectsOf } from '../../values/types.ts';
import {
  amended,
  NULL,
  optionsOf,
  type Single,
  traitsOf,
  type Unknown,
  type Value,
  type Watched,
} from '../../values/value.ts';
import type { Frame, Run } from '../run.ts';

const ID = typeNamed('Id');
/** Standard lookups that are named after their one target. */
const STANDARD_LOOKUP =
  /^(Account|Asset|Campaign|Case|Contact|Contract|Lead|Opportunity|Order|Product2|Quote)Id$/i;
/** Standard fields that differ from record to record, and those that take few values. */
const UNIQUE_FIELD = /^(id|name|email|username|casenumber|accountnumber|ordernumber|contractnumber)$/;
const FEW_VALUED_FIELD =
  /^(recordtype(id)?|profile(id)?|userroleid|pricebook2id|businesshoursid|type|status|stagename|currencyisocode)$/;

const isTriggerRecord = (value: Single): value is Unknown =>
  value.kind === 'unknown' && ((value.traits ?? 0) & (Trait.trigger | Trait.field)) === Trait.trigger;

/** The value of a record's field that the trace has not seen set. `key` is absent where it is named at run time. */
export function unknownField(
  run: Run,
  holder: Single,
  key: string | undefined,
  text: string,
  at?: SourceRef,
): Unknown {
  const idOf = key === 'id' ? objectsOf(holder)[0] : STANDARD_LOOKUP.exec(text)?.[1];
  const result = derived([holder], idOf ? ID : undefined);
  result.idOf = idOf;
  const { traits = 0 } = result;
  const isFew = traits & Trait.few || FEW_VALUED_FIELD.test(key ?? '');
  const kind = isFew ? Trait.few : idOf || UNIQUE_FIELD.test(key ?? '') ? Trait.unique : 0;
  result.traits = (traits & ~(Trait.unique | (key === 'id' ? 0 : Trait.again))) | Trait.field | kind;
  if (!isTriggerRecord(holder)) return result;
  result.field = key;
  if (at) run.steps.push({ kind: 'field-read', field: key ?? '', isOld: (traits & Trait.old) > 0, at });
  return result;
}

export function noteRecordWrite(
  run: Run,
  holder: Single,
  field: string | undefined,
  value: Value,
  at: SourceRef,
): void {
  const isOwn = isTriggerRecord(holder);
  // A value that is only copied from its field stays as it is.
  const accumulates = optionsOf(value).some(
    (option) => option.kind === 'unknown' && option.field === field && option.isSum === true,
  );
  run.steps.push({
    kind: 'record-write',
    field,
    isOwn,
    record: isOwn ? holder.record : undefined,
    accumulates,
    at,
  });
  noteUse([holder, value]);
}

/** Notes that something of the trigger's records is kept for later, or is bound in a query. */
export function noteRecordUse(run: Run, value: Value, how: 'value' | 'bind', at: SourceRef): void {
  const options = optionsOf(value).flatMap((option) =>
    option.kind === 'collection'
      ? option.content.current.entries.flatMap(({ key, value }) => optionsOf(key ?? value))
      : [option],
  );
  if (!options.some((option) => option.kind === 'instance' || traitsOf(option) & Trait.trigger)) return;
  const isRecord =
    how === 'value' && options.some((option) => option.kind === 'instance' || isTriggerRecord(option));
  run.steps.push({ kind: 'record-use', how: isRecord ? 'record' : how, at });
}

/** Notes that the outcome of the save depends on these values. `only` narrows that to one kind of watched value. */
export function noteUse(values: readonly Value[], only?: Watched['of']): void {
  for (const value of values) {
    for (const option of optionsOf(value)) {
      if (option.kind === 'collection')
        noteUse(
          option.content.current.entries.flatMap(({ value }) => (value.kind === 'unknown' ? [value] : [])),
          only,
        );
      else if (
        option.kind === 'unknown' &&
        option.watched &&
        (only ?? option.watched.of) === option.watched.of
      )
        option.watched.isUsed = true;
    }
  }
}

/** The first element of a list that holds one for each of the trigger's records, which is watched from here on. */
export function takeFirst(run: Run, list: Value, element: Value, at: SourceRef): Value {
  // A list made in a pass, or kept in a map, holds a group of records that belong together.
  const isAll = optionsOf(list).some(
    (option) => option.kind === 'collection' && option.content.current.many && !option.content.pass,
  );
  if (!isAll || run.async) return element;
  return mapOptions(element, (option) => {
    if (option.kind !== 'unknown' || (option.field !== 'id' && !isTriggerRecord(option))) return option;
    const watched: Watched = { of: 'first', isUsed: false };
    run.steps.push({ kind: 'first-record', watched, at });
    return amended(option, { watched });
  });
}

/** Notes the use of a variable of `Trigger` that this event lacks. */
export function noteNullContext({ run, conditions }: Frame, value: Value, at: SourceRef): void {
  if (value.kind === 'constant' && value.lacking)
    run.steps.push({ kind: 'null-context', variable: value.lacking, isSure: conditions === 0, at });
}

/** Whether it is the id of one of the trigger's records, or a record with such an id. */
export function hasTriggerId(value: Single): boolean {
  if (value.kind === 'instance') return optionsOf(value.fields.get('id')?.current ?? NULL).some(hasTriggerId);
  if (value.kind === 'collection')
    return value.content.current.entries.some(({ key, value }) =>
      optionsOf(key ?? value).some((each) => each.kind === 'unknown' && hasTriggerId(each)),
    );
  return (
    value.kind === 'unknown' &&
    (value.field === 'id' || isTriggerRecord(value) || (traitsOf(value) & Trait.again) > 0)
  );
}
