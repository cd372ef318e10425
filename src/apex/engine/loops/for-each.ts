import type { SourceRef } from '../../../documents/tree.ts';
import { type ForEach, nameOf, type Statement } from '../../syntax/ast.ts';
import { joinAll } from '../../values/join.ts';
import { joinContents } from '../../values/join-contents.ts';
import { originsUnder } from '../../values/origins-of.ts';
import { Trait } from '../../values/traits.ts';
import { configTypeOf, derived, isConfigType, objectsOf, typeKey, withTraits } from '../../values/types.ts';
import {
  amended,
  type Content,
  type Entry,
  isNull,
  optionsOf,
  type Single,
  traitsOf,
  type Value,
} from '../../values/value.ts';
import { callOn } from '../dispatch.ts';
import { noteNullContext, takeFirst } from '../evidence/records.ts';
import { classOf } from '../members.ts';
import { evaluate } from '../names.ts';
import { contentOf, joinedContent } from '../platform/collections.ts';
import { childRows } from '../platform/queries.ts';
import { cut, type Frame, isSpent, type Run, TOO_LARGE } from '../run.ts';
import { standsFor } from '../state/leftovers.ts';
import { declare } from '../state/variables.ts';
import { forgetAssigned, looping, MAX_PASSES, repeatedly } from './passes.ts';

/** Longer lists of constants are field names and the like, unless the code makes classes from names. */
const MAX_CONSTANT_PASSES = 40;
const STRUCTURAL = new Set(['type', 'sobjecttype', 'describesobjectresult']);

/** What an `Iterable` of the org's own gives. */
function iterated(run: Run, source: Single, at: SourceRef): Content {
  const call = (target: Value, name: string) => callOn(run, target, { name: nameOf(name), args: [], at });
  const iterator = call(source, 'iterator');
  if (!optionsOf(iterator).some((option) => classOf(run, option))) return joinedContent(iterator);
  const elements: Value[] = [];
  repeatedly(run, at, false, () => {
    call(iterator, 'hasNext');
    return elements.push(call(iterator, 'next')) > 0;
  });
  return { entries: [{ value: joinAll(elements), sure: false }], many: true, loose: true };
}

function skipsOn(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return statement.body.some(skipsOn);
  return statement?.kind === 'if'
    ? skipsOn(statement.ifTrue) || skipsOn(statement.ifFalse)
    : statement?.kind === 'continue';
}

/** Whether the first pass always leaves the loop. */
const runsOnce = ({ body }: ForEach) =>
  body.kind === 'block' && /^(break|return)$/.test(body.body.at(-1)?.kind ?? '') && !skipsOn(body);

/** Splits a loop's entries into those that get a pass each, and data, which shares one pass. */
function sortEntries(run: Run, { entries, many }: Content): { known: Entry[]; data: Entry[] } {
  const known = entries.filter((entry) => isSetUp(entry) || (!many && entry.value.kind !== 'unknown'));
  const options = known.flatMap(({ value }) => optionsOf(value));
  const isCovered = ({ value }: Entry) =>
    value.kind === 'unknown' && options.some((option) => standsFor(run, option, value));
  return { known, data: entries.filter((entry) => !known.includes(entry) && !isCovered(entry)) };
}

/** What the loop's variable holds in the one pass that stands for all of `data`, and whether that pass is per record. */
function elementOf(loop: ForEach, frame: Frame, source: Value, data: readonly Entry[], many: boolean) {
  // `for (List<Account> chunk : [SELECT …])` is the bulk idiom.
  if (loop.source.kind === 'query' && typeKey(loop.type) === 'list')
    return { element: amended(derived([source]), { origins: originsUnder(source) }), overData: false };
  const any = joinAll(data.map(({ value }) => value));
  const overData = many && !configTypeOf(source) && !isStructure(any, loop, frame);
  const element = runsOnce(loop) ? takeFirst(frame.run, source, any, frame.owner.at(loop.line)) : any;
  return { element: overData ? withTraits(element, Trait.element) : element, overData };
}

export function executeForEach(loop: ForEach, frame: Frame): boolean {
  const { run, owner } = frame;
  const at = owner.at(loop.line);
  const source = evaluate(loop.source, frame);
  noteNullContext(frame, source, at);
  const contents = optionsOf(source)
    .filter((option) => !isNull(option))
    .map((option) =>
      classOf(run, option) ? iterated(run, option, at) : contentOf(childRows(run, option, loop.type)),
    );
  if (contents.length === 0) return true;
  const content = contents.reduce(joinContents);
  const { entries, many, loose } = content;
  const isPlain = entries.every(({ value }) => value.kind === 'constant') && !owner.mentions('forName');
  const isFew = entries.length <= (isPlain ? MAX_CONSTANT_PASSES : MAX_PASSES);
  return looping(frame, loop, (pass) => {
    const passWith = (value: Value) => () => {
      if (isSpent(run)) cut(run, TOO_LARGE, at);
      declare(frame, loop.name, loop.type, value);
      return isSpent(run) || pass();
    };
    const passOne = ({ value, sure }: Entry) =>
      sure && !loose ? passWith(value)() : run.heap.maybe(passWith(value));
    if (isFew && !loose) return entries.every(passOne);
    const { known, data } = isFew ? sortEntries(run, content) : { known: [], data: entries };
    const passData = () => {
      if (data.length === 0) return true;
      const { element, overData } = elementOf(loop, frame, source, data, many);
      repeatedly(run, at, overData, passWith(element));
      return true;
    };
    if (known.length === 0) {
      forgetAssigned(frame, loop);
      return passData();
    }
    repeatedly(run, at, false, () => known.every(passOne) && passData());
    return true;
  });
}

/** An object or type that code or configuration set up, unlike data. */
const isSetUp = ({ value }: Entry) =>
  value.kind === 'type' || (value.kind === 'instance' && !value.pass?.overData);

/** Loops over handlers, configuration or object types are a framework's dispatch or a unit of work's commit. */
function isStructure(element: Value, { type }: ForEach, { run, owner }: Frame): boolean {
  if (isConfigType(type.key) || STRUCTURAL.has(typeKey(type)) || traitsOf(element) & Trait.schema)
    return true;
  // One statement saves one object's records, so lists of mixed type are kept by object.
  if (typeKey(type) === 'list' && typeKey(type.args[0]) === 'sobject' && objectsOf(element).length !== 1)
    return true;
  const isMadePerRecord = optionsOf(element).some(
    (option) => option.kind === 'instance' && option.pass?.overData,
  );
  return !isMadePerRecord && run.program.resolve(type.text, owner)?.isExtensible === true;
}
