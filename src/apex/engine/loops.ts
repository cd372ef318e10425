import type { Expression, ForEach, Loop, Statement } from '../syntax/ast.ts';
import type { Slot } from '../values/heap.ts';
import { join, joinAll, joinContents, withoutNull } from '../values/join.ts';
import { configTypeOf, isConfigType, typeKey } from '../values/types.ts';
import {
  type Content,
  type Entry,
  isNull,
  optionsOf,
  type Single,
  UNKNOWN,
  unknownOf,
  type Value,
  type Variable,
} from '../values/value.ts';
import { evaluateTest } from './expressions.ts';
import { isVariable } from './guards.ts';
import { isSpent } from './invoke.ts';
import { evaluate } from './names.ts';
import { contentOf } from './platform/collections.ts';
import { childRows } from './platform/queries.ts';
import { type Frame, inRegion } from './run.ts';
import { declare } from './variables.ts';

/** A loop over a known list is run once for each element, up to this many. */
const MAX_PASSES = 200;
/** Longer lists of plain constants are field names and the like, not handlers. */
const MAX_CONSTANT_PASSES = 40;
const STRUCTURAL = new Set(['type', 'sobjecttype', 'describesobjectresult']);

/** Runs `passes` with somewhere for `break` and `continue` to go. */
function looping(frame: Frame, body: Statement, passes: (pass: () => boolean) => boolean): boolean {
  const { run } = frame;
  const end = run.heap.open();
  const pass = () => {
    const next = run.heap.open();
    frame.loops.push({ next, end });
    if (run.execute([body], frame)) run.heap.arrive(next);
    frame.loops.pop();
    return run.heap.close(next);
  };
  if (passes(pass)) run.heap.arrive(end);
  return run.heap.close(end);
}

/** One pass stands for any number, so what a pass assigns may already hold a later pass's value. */
function forgetAssigned({ run, locals, self, owner }: Frame, assigned: Set<string>): void {
  for (const key of assigned) {
    const variable = locals.get(key) ?? self?.fields.get(key) ?? run.statics.get(owner)?.get(key);
    if (!variable) continue;
    const later = unknownOf(variable.type, variable.scope);
    const isPlain = optionsOf(variable.value).some(
      (option) => !isNull(option) && ['constant', 'enum'].includes(option.kind),
    );
    run.heap.write(variable, join(variable.value, isPlain ? later : { ...later, earlier: true }));
  }
}

function overData(
  frame: Frame,
  loop: ForEach | Loop,
  runs: 'loop' | 'idle' | undefined,
  passes: () => void,
): true {
  const { run } = frame;
  const { loopBegan } = run;
  forgetAssigned(frame, loop.assigned);
  run.loopBegan = ++run.heap.clock;
  if (runs) inRegion(run, runs, passes, frame.owner.at(loop.line));
  else passes();
  run.loopBegan = loopBegan;
  return true;
}

export function executeForEach(loop: ForEach, frame: Frame): boolean {
  const { run } = frame;
  const sources = optionsOf(withoutNull(evaluate(loop.source, frame))).filter((source) => !isNull(source));
  const contents = sources.map((source) => contentOf(childRows(run, source, loop.type)));
  if (contents.length === 0) return true;
  const content = contents.reduce(joinContents);
  return looping(frame, loop.body, (pass) => eachElement(loop, frame, sources, content, pass));
}

/** An object or type that code or configuration set up, unlike data. */
const isSetUp = ({ value }: Entry) => value.kind === 'type' || (value.kind === 'instance' && !value.repeated);

function eachElement(
  loop: ForEach,
  frame: Frame,
  sources: Single[],
  { entries, many }: Content,
  pass: () => boolean,
): boolean {
  const { run } = frame;
  const passWith = (value: Value) => () => {
    declare(frame, loop.name, loop.type, value);
    return pass();
  };
  const limit = entries.every(({ value }) => value.kind === 'constant') ? MAX_CONSTANT_PASSES : MAX_PASSES;
  const known = entries.length > limit ? [] : many ? entries.filter(isSetUp) : entries;
  const data = entries.filter((entry) => !known.includes(entry));
  const passOne = ({ value, sure }: Entry) => (sure ? passWith(value)() : run.heap.maybe(passWith(value)));
  if (!known.every((entry) => isSpent(run) || passOne(entry))) return false;
  if (known.length > 0 && data.length === 0) return true;
  const isDispatch = isOverStructure(loop, frame) || sources.some(configTypeOf);
  if (data.length === 0) {
    // The collection is empty as far as was seen. Its loop is still shown, since data may have been missed.
    return isDispatch || overData(frame, loop, 'idle', () => run.heap.maybe(passWith(UNKNOWN)));
  }
  // `for (List<Account> chunk : [SELECT …])` is the bulk idiom.
  const isChunked = loop.source.kind === 'query' && typeKey(loop.type) === 'list';
  const any = isChunked ? UNKNOWN : joinAll(data.map(({ value }) => value));
  return overData(frame, loop, isDispatch || isChunked || !many ? undefined : 'loop', () =>
    run.heap.maybe(passWith(any)),
  );
}

/** Loops over handlers, configuration or types are a framework's dispatch or a unit of work's commit. */
function isOverStructure({ type }: ForEach, { run, owner }: Frame): boolean {
  const { kind, modifiers } = run.program.resolve(type.text, owner)?.declaration ?? {};
  const isHandler = kind === 'interface' || modifiers?.has('abstract') || modifiers?.has('virtual');
  return isHandler || isConfigType(type.key) || STRUCTURAL.has(typeKey(type));
}

const contentsIn = (tested: Slot[]) =>
  tested.flatMap((slot) => (isVariable(slot) ? [] : [slot.value as Content]));

const isLink = (value: Value) =>
  optionsOf(value).some((each) => each.kind === 'instance' && each.class && !each.repeated);

/** In `while (handler != null) { …; handler = handler.next; }`, the variable. */
function chainVariable({ test, assigned }: Loop, { locals }: Frame): Variable | undefined {
  if (test?.kind !== 'binary' || test.operator !== '!=' || test.left.kind !== 'name') return undefined;
  const variable = assigned.has(test.left.name.key) ? locals.get(test.left.name.key) : undefined;
  return variable && isLink(variable.value) ? variable : undefined;
}

function followChain({ run }: Frame, link: Variable, pass: () => boolean): boolean {
  for (let count = 0; count < MAX_CONSTANT_PASSES && isLink(link.value) && !isSpent(run); count++) {
    const before = link.value;
    if (!pass()) return false;
    if (link.value === before) break;
  }
  return true;
}

export function executeLoop(loop: Loop, frame: Frame): boolean {
  const { run } = frame;
  const test = (node?: Expression) => (node ? evaluateTest(node, frame) : { truth: true, tested: [] });
  run.execute(loop.start, frame);
  return looping(frame, loop.body, (pass) => {
    const passAndStep = () => {
      const continues = pass();
      if (continues) for (const step of loop.steps) evaluate(step, frame);
      return continues;
    };
    const link = chainVariable(loop, frame);
    if (link) return followChain(frame, link, passAndStep);
    let { truth, tested } = loop.testsLast ? test() : test(loop.test);
    const lists = contentsIn(tested);
    const isFixed = lists.length > 0 && lists.every(({ many }) => !many);
    const isOverKnownList = isFixed && lists.some(({ entries }) => entries.length > 0);
    for (let count = 0; isOverKnownList && truth && count < MAX_PASSES && !isSpent(run); count++) {
      if (!passAndStep()) return false;
      ({ truth } = test(loop.test));
    }
    if (truth === false) return true;
    const runsOnce = loop.test?.kind === 'literal' && loop.test.value === false;
    return overData(frame, loop, isOverKnownList || runsOnce ? undefined : isFixed ? 'idle' : 'loop', () =>
      run.heap.maybe(() => passAndStep() && (!loop.testsLast || test(loop.test) !== undefined)),
    );
  });
}
