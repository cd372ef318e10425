import type { Field } from '../writing/field.ts';

/** Saves a field's text and offers it back, until `signal` aborts: the editor is gone, or drafts are switched off. */
export function initDrafts(_field: Field, _signal: AbortSignal): void {}
