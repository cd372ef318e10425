import type { Expression, ForEach, Loop, Statement } from '../syntax/ast.ts';
import type { Slot } from '../values/heap.ts';
import { join, joinAll, withoutNull } from '../values/join.ts';
import { configTypeOf, isConfigType, typeKey } from '../values/types.ts';
import { type Content, isNull, optionsOf, type Single, unknownOf, type Value } from '../values/value.ts';
import { evaluate, evaluateTest } from './expressions.ts';
import { isVariable } from './guards.ts';
import { isSpent } from './invoke.ts';
import { contentOf } from './platform/collections.ts';
import { childRows } from './platform/config-rows.ts';
import { type Frame, inRegion } from './run.ts';
import { declare } from './variables.ts';

/** A loop over a known list is run once for each element, up to this many. */
const MAX_PASSES = 200;
/** Longer lists of plain constants are field names and the like, not handlers. */
const MAX_CONSTANT_PASSES = 40;
/** Loops over these are a framework's dispatch or a unit of work's commit, not work for each record. */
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
  const contents = sources.map((source) => childRows(run, source, loop.type) ?? contentOf(source));
  const content = contents.length === 1 ? (contents[0] as Content) : merged(contents);
  return (
    sources.length === 0 ||
    looping(frame, loop.body, (pass) => eachElement(loop, frame, sources, content, pass))
  );
}

const merged = (contents: Content[]): Content => ({
  entries: contents.flatMap(({ entries }) => entries.map((entry) => ({ ...entry, sure: false }))),
  many: contents.some(({ many }) => many),
});

function eachElement(
  loop: ForEach,
  frame: Frame,
  sources: Single[],
  { entries, many }: Content,
  pass: () => boolean,
): boolean {
  const { run, owner } = frame;
  const passWith = (value: Value) => () => Boolean(declare(frame, loop.name, loop.type, value)) && pass();
  const limit = entries.every(({ value }) => value.kind === 'constant') ? MAX_CONSTANT_PASSES : MAX_PASSES;
  if (!many && entries.length > 0 && entries.length <= limit) {
    return entries.every(
      ({ value, sure }) => isSpent(run) || (sure ? passWith(value)() : run.heap.maybe(passWith(value))),
    );
  }
  const element = run.program.resolve(loop.type.text, owner)?.declaration;
  const isHandler =
    element?.kind === 'interface' || element?.modifiers.has('abstract') || element?.modifiers.has('virtual');
  const isConfig = isConfigType(loop.type.key) || sources.some(configTypeOf);
  const isStructural = isHandler || isConfig || STRUCTURAL.has(typeKey(loop.type));
  if (entries.length === 0) {
    // The collection is empty as far as was seen. Its loop is still shown, since data may have been missed.
    return isStructural || overData(frame, loop, 'idle', () => run.heap.maybe(passWith(unknownOf())));
  }
  // `for (List<Account> chunk : [SELECT …])` is the bulk idiom.
  const isChunked = loop.source.kind === 'query' && typeKey(loop.type) === 'list';
  const any = isChunked ? unknownOf() : joinAll(entries.map(({ value }) => value));
  return overData(frame, loop, isStructural || isChunked || !many ? undefined : 'loop', () =>
    run.heap.maybe(passWith(any)),
  );
}

const isKnownList = (slot: Slot) => {
  const content = isVariable(slot) ? undefined : (slot.value as Content);
  return content !== undefined && !content.many && content.entries.length > 0;
};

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
    let { truth, tested } = loop.testsLast ? test() : test(loop.test);
    const isOverKnownList = tested.some(isKnownList);
    for (let count = 0; isOverKnownList && truth && count < MAX_PASSES && !isSpent(run); count++) {
      if (!passAndStep()) return false;
      ({ truth } = test(loop.test));
    }
    if (truth === false) return true;
    const runsOnce = loop.test?.kind === 'literal' && loop.test.value === false;
    return overData(frame, loop, isOverKnownList || runsOnce ? undefined : 'loop', () =>
      run.heap.maybe(() => passAndStep() && (!loop.testsLast || test(loop.test) !== undefined)),
    );
  });
}
