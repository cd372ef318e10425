import { haltingAssert } from './halting-assert.ts';
import { logicInTrigger } from './logic-in-trigger.ts';
import { missingHandler } from './missing-handler.ts';
import { multipleTriggers } from './multiple-triggers.ts';
import type { Rule } from './rule.ts';
import { selfDml } from './self-dml.ts';
import { staticGuard } from './static-guard.ts';
import { undeclaredEvent } from './undeclared-event.ts';
import { updateBeforeInsert } from './update-before-insert.ts';
import { dmlInLoop, soqlInLoop } from './work-in-loop.ts';
import { workflowRefire } from './workflow-refire.ts';

/** In the order in which their findings are shown. */
export const RULES: Rule[] = [
  updateBeforeInsert,
  missingHandler,
  haltingAssert,
  soqlInLoop,
  dmlInLoop,
  multipleTriggers,
  staticGuard,
  selfDml,
  workflowRefire,
  undeclaredEvent,
  logicInTrigger,
];
