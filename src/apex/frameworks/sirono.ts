import { construct } from '../engine/construct.ts';
import { callIfPresent } from '../engine/dispatch.ts';
import { triggerRecords, triggerVariable } from '../engine/platform/trigger-context.ts';
import type { Framework } from './framework.ts';
import { callHook, instancesIn, isOn, modelled } from './modelling.ts';

export const sirono: Framework = {
  name: 'sirono-common',
  owns: ({ top }) =>
    (top.has('dispatch') && top.key.endsWith('triggerhandlerdispatcher')) ||
    (top.key.endsWith('abstracttriggerhandler') && top.mentions('afterUndelete') && top.methods.size === 7),
  standIn(run, call) {
    const [type] = call.args;
    const factory = type?.kind === 'type' ? type.class : undefined;
    if (call.name.key !== 'dispatch' || !factory || !isOn(run, call, /triggerhandlerdispatcher$/))
      return undefined;
    return modelled(run, call, () => {
      const args = [triggerRecords(run), triggerVariable(run, 'oldmap')];
      const made = callIfPresent(run, construct(run, factory, [], call.at), 'create', args, call.at);
      for (const handler of instancesIn(made)) callHook(run, handler, run.event, call);
      return undefined;
    });
  },
};
