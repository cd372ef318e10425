import type { Finding } from '../../documents/finding.ts';
import { type CallFact, ofKind } from '../../facts/fact.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allFacts, placeOf, type SaveRule } from './rule.ts';

const FAULTS: Partial<
  Record<NonNullable<CallFact['state']>, Pick<Finding, 'severity' | 'advice'> & { fault: string }>
> = {
  inactive: {
    fault: 'has no active version',
    severity: 'warning',
    advice:
      'It may run for someone who can manage flows, and fail for everyone else. Activate it, or remove the call.',
  },
  missing: {
    fault: 'is missing, or cannot be called',
    severity: 'warning',
    advice: 'The save fails when it comes to this call. Restore what it calls, or remove the call.',
  },
  absent: {
    fault: 'is not in the source',
    severity: 'note',
    advice:
      'Unless the org has it, the save fails when it comes to this call. Retrieve it to see what it does.',
  },
};

/** `missing-handler` reports a flow that a framework's row names and that was not found. */
const isReported = ({ passesRecord, state }: CallFact) => passesRecord && state !== 'inactive';

export const brokenCall: SaveRule = (saves) => {
  const calls = ofKind(allFacts(saves), 'call').filter((call) => !isReported(call));
  return distinct(calls, ({ author, target }) => `${author.name} ${target.name}`).flatMap((call) => {
    const found = call.state && FAULTS[call.state];
    if (!found) return [];
    const { fault, ...weight } = found;
    const message = `${call.author.name} calls the ${call.target.kind} ${call.target.name}, which ${fault}.`;
    return { rule: 'broken-call', message, ...weight, ...placeOf(call) };
  });
};
