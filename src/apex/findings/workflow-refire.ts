import { declaring, listed, type Rule, triggerStop } from './rule.ts';

export const workflowRefire: Rule = (facts) => {
  const { fieldUpdateRules: rules } = facts;
  const triggers = declaring(facts, 'beforeUpdate', 'afterUpdate');
  if (rules.length === 0 || triggers.length === 0) return [];
  const names = listed(triggers.map(({ name }) => name));
  return [
    {
      rule: 'workflow-refire',
      severity: 'warning',
      message: `A field update of the workflow ${rules.length > 1 ? 'rules' : 'rule'} ${listed(rules)} runs ${names} again.`,
      advice:
        'On that second pass Trigger.old still holds the values from before the save, so "has it changed?" is true twice. Move the field update to a before-save flow.',
      path: triggers.map(triggerStop),
    },
  ];
};
