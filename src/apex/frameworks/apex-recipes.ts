import type { ApexClass } from '../program/classes.ts';
import { describeRow, inOrder, isForObject, runConfigured, text } from './configured.ts';
import type { Framework } from './framework.ts';
import { hasSource, isOn, modelled, sourceOf } from './modelling.ts';

const TRIGGERS = 'Metadata_Driven_Trigger__mdt';

const owns = (subject: ApexClass) =>
  subject.has('run') && subject.mentions(TRIGGERS) && subject.mentions('Class__c');

/** The metadata handler of Salesforce's apex-recipes. Its class has the same name as the Trigger Actions Framework's. */
export const apexRecipes: Framework = {
  name: 'apex-recipes metadata handler',
  owns,
  intercepts: {
    run(run, call) {
      const fits = hasSource(run, call)
        ? sourceOf(run, call).some(owns)
        : isOn(run, call, /^metadatatriggerhandler$/);
      const rows = fits ? run.program.sources.rows(TRIGGERS) : undefined;
      if (!rows?.length) return undefined;
      const enabled = rows.filter((row) => row.enabled__c !== false && isForObject(run, row, 'object__c'));
      return modelled(run, call, () => {
        for (const row of inOrder(enabled, 'execution_order__c')) {
          const handler = {
            row: `Metadata_Driven_Trigger.${row.developername}`,
            className: text(row, 'class__c'),
          };
          const expects = sourceOf(run, call).find(owns)?.declaration?.parent?.text ?? 'TriggerHandler';
          runConfigured(
            run,
            call,
            { ...handler, expects: [expects], note: describeRow(row, 'execution_order__c') },
            run.event,
            true,
          );
        }
        return undefined;
      });
    },
  },
};
