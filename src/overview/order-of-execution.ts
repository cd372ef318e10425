import type { TriggerEvent } from '../org/trigger-events.ts';
import type { Operation, StepName } from './model.ts';

const SAVE: readonly StepName[] = [
  'before-save-flows',
  'before-triggers',
  'validation-rules',
  'duplicate-rules',
  'after-triggers',
  'assignment-rules',
  'auto-response-rules',
  'workflow-rules',
  'escalation-rules',
  'processes',
  'after-save-flows',
  'entitlement-rules',
  'roll-ups',
  'sharing-rules',
  'post-commit',
];

/** Salesforce documents the order of a save. For a delete it documents only which steps exist. */
export const RECORD_STEPS: Record<Operation, readonly StepName[]> = {
  insert: SAVE,
  update: SAVE,
  delete: ['before-delete-flows', 'before-triggers', 'after-triggers', 'roll-ups', 'post-commit'],
  undelete: ['after-triggers', 'roll-ups', 'post-commit'],
};

/** An event is only published, and its subscribers run in transactions of their own. */
export const EVENT_STEPS: Record<Operation, readonly StepName[]> = {
  insert: ['after-triggers', 'after-save-flows', 'post-commit'],
  update: [],
  delete: [],
  undelete: [],
};

export const EVENT_PLACES: Record<TriggerEvent, { operation: Operation; step: StepName }> = {
  beforeInsert: { operation: 'insert', step: 'before-triggers' },
  afterInsert: { operation: 'insert', step: 'after-triggers' },
  beforeUpdate: { operation: 'update', step: 'before-triggers' },
  afterUpdate: { operation: 'update', step: 'after-triggers' },
  beforeDelete: { operation: 'delete', step: 'before-triggers' },
  afterDelete: { operation: 'delete', step: 'after-triggers' },
  afterUndelete: { operation: 'undelete', step: 'after-triggers' },
};

/** Why a step that no automation type reads is not checked. */
export const NOT_CHECKED: Partial<Record<StepName, string>> = {
  'escalation-rules': 'Orgside does not read escalation rules. Only cases have them.',
  'entitlement-rules': 'Orgside does not read entitlement rules. Only cases and work orders have them.',
  'sharing-rules': 'Orgside does not read sharing rules. They change who sees the record, not its fields.',
};
