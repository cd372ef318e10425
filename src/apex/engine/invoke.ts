import type { SourceRef } from '../model.ts';
import type { ApexClass, Field, Method } from '../program/classes.ts';
import type { Body } from '../syntax/ast.ts';
import { join, joinAll, mapOptions } from '../values/join.ts';
import { declaredAs, elementType } from '../values/types.ts';
import { type Instance, optionsOf, UNKNOWN, unknownOf, type Value } from '../values/value.ts';
import { outlineOfCall } from './outline-of-call.ts';
import { asynchronously, type Frame, type Run, within } from './run.ts';
import type { CallStep } from './steps.ts';
import { declare, touch } from './variables.ts';

const MAX_DEPTH = 80;
/** A call that takes more work than this is not run again with arguments of the same outline. */
const COSTLY = 200;
/** The same while scouting, or past a quarter of the budget. */
const COSTLY_IN_A_HURRY = 40;
/** Calls of one method on objects of one class that may be open at once. */
const MAX_RECURSION = 3;

export interface Invocation {
  method: Method;
  self?: Instance;
  args: Value[];
  at: SourceRef;
  note?: string;
  property?: Field;
  /** Runs first, in the method's frame: what a constructor does before its own statements. */
  prologue?: (frame: Frame) => void;
}

export function newFrame(
  run: Run,
  owner: ApexClass,
  self?: Instance,
  more?: Pick<Frame, 'entry' | 'property'>,
): Frame {
  const { entry, property } = more ?? {};
  return {
    run,
    owner,
    self,
    locals: owner.origin.kind === 'trigger' && !owner.outer ? new Map(run.triggerLocals) : new Map(),
    exit: run.heap.open(),
    results: [],
    loops: [],
    entry,
    property,
    ended: false,
  };
}

/** Runs code to its end. A body that only throws still returns here, so that nothing after it is lost. */
export function runBody(frame: Frame, body: Body | undefined): Value {
  const { run } = frame;
  if (run.execute(body?.statements ?? [], frame)) run.heap.arrive(frame.exit);
  frame.ended = true;
  run.heap.close(frame.exit);
  return joinAll(frame.results);
}

export function callStep(
  run: Run,
  role: CallStep['role'],
  name: string,
  at: SourceRef,
  owner: ApexClass,
  line: number,
): CallStep {
  const framework = run.models.owner(owner);
  if (framework) run.frameworks.add(framework);
  run.classes.add(owner.top);
  return {
    kind: 'call',
    role,
    name,
    at,
    declared: { owner, line },
    plumbing: framework !== undefined,
    implicit: false,
    note: undefined,
    sameAs: undefined,
    steps: [],
  };
}

export function invoke(run: Run, invocation: Invocation): Value {
  const { method, at, note, property } = invocation;
  const name = `${method.owner.name}.${method.name.text}`;
  const role = property ? 'accessor' : method.returns ? 'method' : 'constructor';
  const step = callStep(run, role, name, at, method.owner, method.line);
  step.implicit = !method.body;
  step.note = note;
  const enter = () => within(run, step, () => enterOrRecall(run, invocation, step));
  const result = method.modifiers.has('@future')
    ? asynchronously(run, `${name} (future)`, at, enter)
    : enter();
  return declaredAs(result, method.returns, method.owner);
}

function enterOrRecall(run: Run, invocation: Invocation, step: CallStep): Value {
  const { method, self, args } = invocation;
  const isHurried = run.scouting || run.work > run.budget / 4;
  const outlineOf = (values: (Value | undefined)[]) => outlineOfCall(values, isHurried ? 0 : 2);
  const active = run.stack.filter(
    (frame) => frame.entry?.method === method && frame.self?.class === self?.class,
  );
  const known = run.costly.get(method);
  const outline = known || isHurried || active.length > 0 ? outlineOf([self, ...args]) : undefined;
  const enclosing = active.find(
    (frame) =>
      active.length >= MAX_RECURSION || outlineOf([frame.self, ...(frame.entry?.args ?? [])]) === outline,
  );
  const earlier = outline === undefined ? undefined : known?.get(outline);
  step.sameAs = enclosing?.entry?.step ?? earlier?.step;
  if (step.sameAs || isCut(run, step)) {
    for (const value of self ? [self, ...args] : args) loosen(run, value);
    for (const slot of earlier?.written ?? []) touch(run, slot);
    return mapOptions(earlier?.result ?? UNKNOWN, (option) =>
      option.kind === 'constant' ? UNKNOWN : option,
    );
  }
  const work = run.work++;
  const [reads, writes] = [run.reads.length, run.written.length];
  const result = enter(run, invocation, step);
  if (run.work - work > (isHurried ? COSTLY_IN_A_HURRY : COSTLY)) {
    const calls = run.costly.get(method) ?? new Map();
    const written = [...new Set(run.written.splice(writes))];
    run.written.push(...written);
    run.costly.set(method, outline === undefined ? calls : calls.set(outline, { step, result, written }));
    run.reads.length = reads;
  }
  return result;
}

function enter(run: Run, { method, self, args, property, prologue }: Invocation, step: CallStep): Value {
  const frame = newFrame(run, method.owner, self, { entry: { method, args, step }, property });
  for (const [index, { name, type }] of method.parameters.entries())
    declare(frame, name, type, args[index] ?? UNKNOWN);
  run.stack.push(frame);
  prologue?.(frame);
  const result = runBody(frame, method.body);
  run.stack.pop();
  return result;
}

export const isSpent = (run: Run) => run.work > run.budget;

function isCut(run: Run, { at }: CallStep): boolean {
  if (run.stack.length < MAX_DEPTH && !isSpent(run)) return false;
  const text = isSpent(run)
    ? 'The call graph is too large to follow further.'
    : `Calls go more than ${MAX_DEPTH} deep.`;
  run.cut ??= text;
  run.steps.push({ kind: 'cut', text, at });
  return true;
}

/** A call that was not run may have filled what it was given. */
function loosen(run: Run, value: Value, depth = 1): void {
  for (const option of optionsOf(value)) {
    if (option.kind === 'collection' && option.content.value.entries.length === 0) {
      const key = option.type.args.length > 1 ? UNKNOWN : undefined;
      const entry = { key, value: unknownOf(elementType(option.type), option.scope), sure: false };
      run.heap.write(option.content, { entries: [entry], many: true });
    }
    if (option.kind !== 'instance' || depth === 0) continue;
    for (const field of option.fields.values()) {
      const isUnset = field.value.kind === 'constant' && !field.value.value;
      if (isUnset)
        run.heap.write(field, join(field.value, { ...unknownOf(field.type, field.scope), earlier: true }));
      else loosen(run, field.value, 0);
    }
  }
}
