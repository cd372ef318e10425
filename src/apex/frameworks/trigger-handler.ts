import type { Call, Run } from '../engine/run.ts';
import type { ApexClass } from '../program/classes.ts';
import type { Framework } from './framework.ts';
import { bypasses, callHook, instancesIn, isOn, modelled, sourceOf } from './modelling.ts';

const owns = (subject: ApexClass) =>
  subject.top.has('run', 'beforeInsert', 'afterUpdate') &&
  (subject.top.has('setMaxLoopCount') || subject.top.has('isBypassed', 'validateRun'));

const isAbsentBase = (run: Run, call: Call) =>
  isOn(run, call, /^triggerhandler$/) && !sourceOf(run, call).some(({ key }) => key === 'triggerhandler');

/** Kevin O'Hara's TriggerHandler. With its source in the org, under any name, the engine needs no help. */
export const triggerHandler: Framework = {
  name: "Kevin O'Hara's TriggerHandler",
  owns,
  intercepts: bypasses(
    ['bypass', 'clearBypass', 'clearAllBypasses'],
    (run, call) => sourceOf(run, call).some(owns) || isAbsentBase(run, call),
  ),
  standIn(run, call) {
    if (!isAbsentBase(run, call)) return undefined;
    if (/loopcount$|^isbypassed$/.test(call.name.key)) return modelled(run, call);
    const [handler] = instancesIn(call.receiver);
    // Other base classes share the name; this one's hooks take no argument.
    const isHook =
      handler?.class &&
      run.program
        .methods(handler.class, run.event.toLowerCase())
        .every(({ parameters }) => !parameters.length);
    const hasHooks =
      handler?.class && [...handler.class.methods.keys()].some((key) => /^(before|after)/.test(key));
    if (call.name.key !== 'run' || !handler || !isHook || !hasHooks) return undefined;
    return modelled(run, call, () => void callHook(run, handler, run.event, call));
  },
};
