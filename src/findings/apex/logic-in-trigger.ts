import { locate, type Occurrence } from '../../apex/report/occurrences.ts';
import { isConfigType } from '../../apex/values/types.ts';
import { distinct } from '../../helpers/distinct.ts';
import { listed } from '../../helpers/listed.ts';
import type { Rule } from './rule.ts';

const LOGIC: Record<string, string> = {
  query: 'queries',
  dml: 'runs DML',
  'add-error': 'rejects records',
  'record-write': 'sets fields',
};

/** Reading a switch from custom metadata is a trigger's own business. */
const isLogic = ({ callers, step }: Occurrence) =>
  callers.length === 0 && step.kind in LOGIC && !(step.kind === 'query' && isConfigType(step.object));

export const logicInTrigger: Rule = ({ triggers }) =>
  triggers.flatMap(({ trigger, occurrences }) => {
    const logic = distinct(occurrences.filter(isLogic), ({ step }) => step.kind);
    return logic.slice(0, 1).map((first) => ({
      rule: 'logic-in-trigger',
      severity: 'note',
      message: `${trigger.name} ${listed(logic.map(({ step }) => LOGIC[step.kind] ?? ''))} in its own body.`,
      advice:
        'Code in a trigger cannot be reused, or tested without saving records. Move it to a handler class.',
      ...locate(first),
    }));
  });
