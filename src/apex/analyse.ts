import type { ApexFile, ApexLibrary, ApexTrigger } from '../org/apex-library.ts';
import { TRIGGER_EVENTS } from '../org/trigger-events.ts';
import type { Finding, TriggerTrace } from './model.ts';

export interface AnalysisRequest {
  object: string;
  triggers: readonly ApexTrigger[];
  library: ApexLibrary;
  /** The names of the active workflow rules that update a field. */
  fieldUpdateRules: Promise<string[]>;
  signal?: AbortSignal | undefined;
}

export interface Analysis {
  /** Parallel to the request's triggers. */
  traces: TriggerTrace[];
  findings: Finding[];
  /** The classes that a trace reaches. */
  classes: ApexFile[];
  /** Configuration that could not be read. */
  problems: string[];
}

export async function analyseTriggers({ triggers }: AnalysisRequest): Promise<Analysis> {
  const traces = triggers.map(({ events }) => ({
    frameworks: [],
    events: Object.fromEntries(events.map((event) => [event, { reaches: [], calls: [] }])),
  }));
  const sharing = triggers.filter((trigger) =>
    TRIGGER_EVENTS.some((event) => {
      const active = triggers.filter((other) => other.active && other.events.includes(event));
      return active.length > 1 && active.includes(trigger);
    }),
  );
  const finding: Finding = {
    rule: 'multiple-triggers',
    severity: 'warning',
    message: `${sharing.map(({ name }) => name).join(' and ')} share an event.`,
    advice: 'Salesforce runs them in no guaranteed order. Merge them into one trigger.',
    path: sharing.map(({ name }) => ({ name, line: 1, source: { kind: 'trigger', name, line: 1 } })),
  };
  return { traces, findings: sharing.length ? [finding] : [], classes: [], problems: [] };
}
