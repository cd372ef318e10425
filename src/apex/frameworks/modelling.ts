import { callIfPresent, methodsFor } from '../engine/dispatch.ts';
import { callStep } from '../engine/frames.ts';
import { triggerRecords, triggerVariable } from '../engine/platform/trigger-context.ts';
import { type Call, type Run, within } from '../engine/run.ts';
import type { CallStep } from '../engine/steps.ts';
import type { ApexClass, Method } from '../program/classes.ts';
import { typeKey } from '../values/types.ts';
import {
  type Instance,
  isNull,
  optionsOf,
  type Single,
  stringOf,
  UNKNOWN,
  type Value,
} from '../values/value.ts';

/** Whether the call's class, or a supertype in or out of the source, has a matching lower-case name. */
export function isOn(run: Run, call: Call, name: RegExp): boolean {
  const own = call.typeName.toLowerCase();
  const names = call.class ? [...run.program.ancestry(call.class).names] : [own, own.replace(/^\w+\./, '')];
  return names.some((each) => name.test(each));
}

/** The readable classes that may hold the called method. */
export const sourceOf = (run: Run, { class: of }: Call): ApexClass[] =>
  of ? run.program.ancestry(of).classes.filter(({ declaration }) => declaration) : [];

export const hasSource = (run: Run, call: Call) => methodsFor(run, call).some(({ body }) => body);

export const frameworkStep = (run: Run, { owner, name, line }: Method, { at }: Call): CallStep =>
  callStep(run, 'method', `${owner.name}.${name.text}`, at, owner, line);

/** Shows the call as a framework's own step, with what the model does beneath it. */
export function modelled(run: Run, call: Call, work?: () => Value | undefined): Value {
  const { name, typeName, at } = call;
  const [method] = methodsFor(run, call);
  const step: CallStep = method?.body
    ? frameworkStep(run, method, call)
    : { kind: 'call', role: 'method', name: `${typeName}.${name.text}`, at, plumbing: true, steps: [] };
  if (call.class) run.classes.add(call.class.top);
  step.plumbing = true;
  return within(run, step, () => work?.() ?? UNKNOWN);
}

/** How a framework calls a hook. It gives the new records before the old, unless `isOldFirst`. */
export interface HookCall extends Pick<Call, 'at' | 'note' | 'assumed'> {
  isOldFirst?: boolean;
}

/** What a hook's parameters would be given. Of a framework that is only assumed, their names tell. */
function hookArguments(run: Run, { parameters }: Method, { assumed, isOldFirst = false }: HookCall): Value[] {
  const seen = new Set<string>();
  const isUpdate = run.event.endsWith('Update');
  return parameters.map(({ type, name }) => {
    const key = typeKey(type);
    if (key === 'triggeroperation') return triggerVariable(run, 'operationtype');
    if (key !== 'list' && key !== 'map') return UNKNOWN;
    const byName = assumed && /old|existing|prior|new/.exec(name.key)?.[0];
    const isOld = byName ? byName !== 'new' : seen.has(key) !== (isOldFirst && isUpdate);
    seen.add(key);
    const records = triggerVariable(run, `${isOld ? 'old' : 'new'}${key === 'map' ? 'map' : ''}`);
    return isNull(records) && !isOld ? (key === 'list' ? triggerRecords(run) : UNKNOWN) : records;
  });
}

/** Calls each overload of a hook that the handler's source has, and says whether there was one. */
export function callHook(run: Run, handler: Instance, hook: string, how: HookCall): boolean {
  const overloads = handler.class ? run.program.methods(handler.class, hook.toLowerCase()) : [];
  const called = overloads.filter((method) =>
    callIfPresent(run, handler, hook, hookArguments(run, method, how), how.at, how.note, how.assumed),
  );
  return called.length > 0;
}

/** The objects of classes in the source that a value may be. */
export const instancesIn = (value: Value | Single | undefined): Instance[] =>
  optionsOf(value ?? UNKNOWN).filter(
    (option): option is Instance => option.kind === 'instance' && option.class !== undefined,
  );

/** Shows a call that switches a handler off or on. */
function noteBypass(run: Run, { typeName, name, args, at }: Call): undefined {
  const [first] = args;
  const subject = first && 'name' in first ? first.name : stringOf(first);
  run.steps.push({ kind: 'bypass', text: `${typeName}.${name.text}${subject ? ` ${subject}` : ''}`, at });
}

/** Intercepts that show these methods of a framework's classes as bypasses. Their source, if any, still runs. */
export function bypasses(methods: string[], applies: (run: Run, call: Call) => boolean) {
  const answer = (run: Run, call: Call) => {
    if (!applies(run, call)) return undefined;
    noteBypass(run, call);
    return hasSource(run, call) ? undefined : UNKNOWN;
  };
  return Object.fromEntries(methods.map((method) => [method.toLowerCase(), answer]));
}
