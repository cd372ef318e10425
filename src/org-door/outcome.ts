import { OrgError, type OrgFailure } from '../org/org-error.ts';

/** A result as it crosses a message, which would drop an error's class and kind. */
export type Outcome<Value> = { value: Value } | { failure: OrgFailure; message: string };

export async function outcomeOf<Value>(work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work };
  } catch (error) {
    if (error instanceof OrgError) return { failure: error.kind, message: error.message };
    return { failure: 'unexpected', message: `Orgside could not read the org: ${String(error)}` };
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('failure' in outcome) throw new OrgError(outcome.failure, outcome.message);
  return outcome.value;
}
