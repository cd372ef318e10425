import type { TracedTrigger } from '../../apex/analyse.ts';
import { isAction, isBlindSpot } from '../../apex/engine/steps.ts';
import { inWords } from '../../apex/program/hook-names.ts';
import { localName } from '../../apex/program/platform-names.ts';
import { isInSave, type Occurrence } from '../../apex/report/occurrences.ts';
import { isConfigType } from '../../apex/values/types.ts';
import { TRIGGER_EVENTS, type TriggerEvent } from '../../documents/trigger-events.ts';
import { distinct } from '../../helpers/distinct.ts';
import { listed } from '../../helpers/listed.ts';
import { ANY_NAMESPACE, sameObject } from '../../org/names.ts';
import { type Rule, type TracedApex, triggerStop } from './rule.ts';

/** Something that one trigger can change and another can see. */
interface Touch {
  key: string;
  label: string;
  how: 'reads' | 'adds' | 'changes';
}

function touchOf({ step }: Occurrence): Touch | undefined {
  const field = (name: string, how: Touch['how']): Touch => ({
    key: `.${name}`,
    label: `the field ${name}`,
    how,
  });
  if (step.kind === 'field-read') return step.isOld || !step.field ? undefined : field(step.field, 'reads');
  if (step.kind === 'record-write')
    return step.isOwn && step.field ? field(step.field, 'changes') : undefined;
  if (step.kind === 'guard-test' || step.kind === 'guard-set') {
    const label = `${step.guard.field.owner.name}.${step.guard.field.name.text}`;
    return { key: label, label, how: step.kind === 'guard-set' ? 'adds' : 'reads' };
  }
  if (
    (step.kind !== 'query' && step.kind !== 'dml') ||
    !step.object ||
    isConfigType(step.object) ||
    step.isHousekeeping
  )
    return undefined;
  const how = step.kind === 'query' ? 'reads' : /^(insert|publish)$/.test(step.text) ? 'adds' : 'changes';
  return { key: localName(step.object), label: `${step.object} records`, how };
}

const worksIn = (occurrences: Occurrence[]) =>
  occurrences.some(({ step }) => isAction(step) || (step.kind === 'record-write' && step.isOwn));

/** How the result can depend on which of two triggers runs first. */
function clash(writer: Occurrence[], other: Occurrence[], object: string): string | undefined {
  const [first] = writer;
  if (!first || !worksIn(other)) return undefined;
  const updatesAgain = ({ step, event }: Occurrence) =>
    event === 'afterInsert' &&
    step.kind === 'dml' &&
    step.isAgain &&
    sameObject(step.object ?? '', object, ANY_NAMESPACE);
  if (writer.some(updatesAgain))
    return `${first.trigger} saves the records again, which ${other[0]?.trigger} may or may not have seen inserted`;
  const seen = other.flatMap((occurrence) => touchOf(occurrence) ?? []);
  const shared = writer
    .flatMap((occurrence) => touchOf(occurrence) ?? [])
    .find(
      ({ key, how }) =>
        how !== 'reads' &&
        seen.some(
          (each) => each.key === key && (each.how === 'reads' || (how === 'changes' && each.how === how)),
        ),
    );
  return shared && `${first.trigger} changes ${shared.label}, which ${other[0]?.trigger} uses too`;
}

function inEvent({ triggers, object }: TracedApex, event: TriggerEvent) {
  const sharing = triggers.filter(({ trigger }) => trigger.events.includes(event));
  const runs = sharing.map(({ occurrences }) =>
    occurrences.filter((each) => each.event === event && isInSave(each)),
  );
  const own = runs.filter((_, index) => !sharing[index]?.trigger.managed);
  const clashes = own.flatMap((one) =>
    own.flatMap((other) => (one !== other && clash(one, other, object)) || []),
  );
  const isBlind = runs.flat().some(({ step }) => isBlindSpot(step));
  return {
    event,
    sharing,
    names: listed(sharing.map(({ trigger }) => trigger.name)),
    clash: clashes[0],
    isBlind,
  };
}

const stopsOf = (sharing: TracedTrigger[]) => sharing.map(({ trigger }) => triggerStop(trigger));

export const multipleTriggers: Rule = (traced) => {
  const shared = TRIGGER_EVENTS.map((event) => inEvent(traced, event)).filter(
    ({ sharing }) => sharing.length > 1,
  );
  const groups = distinct(shared, ({ names }) => names).map(({ names }) =>
    shared.filter((each) => each.names === names),
  );
  const said = new Set<string>();
  return groups.flatMap((group) =>
    group.slice(0, 1).map(({ sharing, names }) => {
      // Larger sets of triggers would repeat the clash of a pair.
      const clash = group.map((each) => each.clash).find((each) => each && !said.has(each));
      if (clash) said.add(clash);
      const run = `${names} ${sharing.length > 2 ? 'all' : 'both'} run ${listed(group.map(({ event }) => inWords(event)))}`;
      const harmless = group.some((each) => each.clash)
        ? 'Another finding names what they share.'
        : group.some(({ isBlind }) => isBlind)
          ? "Some of their code is a package's or cannot be read. In the rest, none uses what another changes."
          : 'Today none uses what another changes.';
      return {
        rule: 'multiple-triggers',
        severity: clash ? 'warning' : 'note',
        message: clash ? `${run}, and ${clash}.` : `${run}.`,
        advice: `Salesforce runs them in no guaranteed order. ${clash ? 'Call their logic from one trigger.' : harmless}`,
        path: stopsOf(sharing),
      };
    }),
  );
};
