import type { Expression } from '../syntax/ast.ts';
import { withoutNull } from '../values/join.ts';
import { numberOf, optionsOf, UNKNOWN, type Value } from '../values/value.ts';
import { forEachPossible } from './dispatch.ts';
import { placeIn, placeInScope, writeForeignField, writePlace } from './members.ts';
import { evaluate } from './names.ts';
import { binary } from './operators.ts';
import { addEntries } from './platform/collections.ts';
import { enclose, type Frame, readsSince } from './run.ts';
import { write } from './variables.ts';

export function evaluateAssignment(
  { target, operator, value, postfix, line }: Expression & { kind: 'assign' },
  frame: Frame,
): Value {
  const { run } = frame;
  const [reads, steps] = [run.reads.length, run.steps.length];
  const previous = operator ? evaluate(target, frame) : UNKNOWN;
  const computed = operator ? binary(operator, previous, evaluate(value, frame)) : evaluate(value, frame);
  // One pass over data stands for many, so a count is not known, even if a method further down keeps it.
  const isCount =
    operator && run.loopBegan > 0 && numberOf(computed) !== undefined && !isFreshLocal(target, frame);
  const result = isCount ? UNKNOWN : computed;
  const local = target.kind === 'name' ? frame.locals.get(target.name.key) : undefined;
  if (isLazyLoad(target, value)) enclose(run, steps, 'once');
  if (local) {
    local.sources = sourcesSince(frame, reads);
    write(run, local, result);
  } else {
    store(target, result, frame, line);
  }
  return postfix ? previous : result;
}

/** `cache = cache ?? load()`, or the same as a conditional. */
function isLazyLoad(target: Expression, value: Expression): boolean {
  const test = value.kind === 'conditional' ? value.test : value;
  if (test.kind !== 'binary' || (test === value && test.operator !== '??')) return false;
  return 'name' in test.left && 'name' in target && test.left.name.key === target.name.key;
}

const isFreshLocal = (target: Expression, { run, locals }: Frame) =>
  target.kind === 'name' && (locals.get(target.name.key)?.born ?? 0) > run.loopBegan;

/** The fields and collections behind a local's value, for a condition that later tests only the local. */
export const sourcesSince = ({ run }: Frame, index: number) =>
  readsSince(run, index)
    .filter(({ call }) => !call)
    .slice(-8);

function store(target: Expression, value: Value, frame: Frame, line: number): void {
  const { run, self } = frame;
  const at = frame.owner.at(line);
  if (target.kind === 'name') {
    const place = placeInScope(frame, target.name.key);
    if (place) writePlace(frame, place, value, at);
    else if (self) writeForeignField(run, self, target.name, value);
  } else if (target.kind === 'index') {
    const list = evaluate(target.target, frame);
    evaluate(target.index, frame);
    if (list.kind === 'collection') addEntries(run, list, [{ value, sure: false }]);
  } else if (target.kind === 'member') {
    const holder = run.evaluate(target.target, frame);
    if (holder.kind === 'qualifier') {
      const field = holder.class && run.program.field(holder.class, target.name.key);
      if (field) writePlace(frame, { field }, value, at);
      return;
    }
    forEachPossible(run, optionsOf(withoutNull(holder)), (option) => {
      const place = placeIn(run, option, target.name.key);
      if (place) writePlace(frame, place, value, at);
      else writeForeignField(run, option, target.name, value);
      if (!place && option !== self) run.steps.push({ kind: 'record-write', at });
      return value;
    });
  }
}
