import { route } from '../../shared/messages.ts';
import { OrgError, type OrgFailure } from '../org-error.ts';

export interface OrgIdentity {
  /** Where the org's pages are, for links into Setup. */
  pageOrigin: string;
  orgId: string;
}

/** A result as it crosses a message, which would drop an error's class and kind. */
export type Outcome<Value> = { value: Value } | { failure: OrgFailure; message: string };

export const identifyOrg = route<void, Outcome<OrgIdentity>>('identify-org', 'page');
export const openPanelTab = route<string>('open-panel-tab', 'page');

/** One port carries one `ApiRequest` and its outcome. Closing the port, or its page, cancels the request. */
export const READ_PORT = 'read-org';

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
