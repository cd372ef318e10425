import { writeForeignField } from '../engine/members.ts';
import { triggerRecords } from '../engine/platform/trigger-context.ts';
import { capitalised, operationName } from '../program/hook-names.ts';
import { nameOf } from '../syntax/ast.ts';
import { describeRow, inOrder, instantiate, isForObject, rowsOf, text, withoutRows } from './configured.ts';
import type { Framework } from './framework.ts';
import { callHook, isOn, modelled } from './modelling.ts';

const SETTINGS = 'MyTriggerSetting__mdt';

/** appero's MyTriggers, which is usually installed as a package. With its source, the engine needs no help. */
export const myTriggers: Framework = {
  name: 'MyTriggers',
  owns: (subject) => subject.has('run', 'doConstruct') && subject.mentions(SETTINGS),
  standIn(run, call) {
    if (call.name.key !== 'run' || call.args.length > 0 || !isOn(run, call, /^mytriggers$/)) return undefined;
    const rows = rowsOf(run, call, SETTINGS);
    if (!rows) return withoutRows(run, call, SETTINGS);
    const active = rows.filter(
      (row) =>
        row.active__c !== false &&
        isForObject(run, row, 'sobject__c', 'sobjectapiname__c') &&
        text(row, 'event__c') === operationName(run.event),
    );
    return modelled(run, call, () => {
      for (const row of inOrder(active, 'order__c')) {
        const note = describeRow(row, 'order__c');
        const handler = instantiate(run, call, {
          row: `MyTriggerSetting.${row.developername}`,
          className: [text(row, 'classnamespaceprefix__c'), text(row, 'class__c')].filter(Boolean).join('.'),
          expects: ['MyTriggers'],
          note,
        });
        if (!handler) continue;
        writeForeignField(run, handler, nameOf('records'), triggerRecords(run));
        callHook(run, handler, `on${capitalised(run.event)}`, { at: call.at, note });
      }
      return undefined;
    });
  },
};
