import { TRIGGER_EVENTS } from '../../org/trigger-events.ts';
import { inWords } from '../program/hook-names.ts';
import { declaring, distinct, listed, type Rule, triggerStop } from './rule.ts';

export const multipleTriggers: Rule = (facts) => {
  const shared = TRIGGER_EVENTS.map((event) => {
    const triggers = declaring(facts, event);
    return { event, triggers, names: listed(triggers.map(({ name }) => name)) };
  }).filter(({ triggers }) => triggers.length > 1);
  return distinct(shared, ({ names }) => names).map(({ triggers, names }) => {
    const events = shared.filter((other) => other.names === names).map(({ event }) => inWords(event));
    return {
      rule: 'multiple-triggers',
      severity: 'warning',
      message: `${names} ${triggers.length > 2 ? 'all' : 'both'} run ${listed(events)}.`,
      advice:
        'Salesforce runs them in no guaranteed order, so none can rely on what another did. Call their logic from one trigger.',
      path: triggers.map(triggerStop),
    };
  });
};
