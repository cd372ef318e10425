import { type CallStep, isAction } from '../../apex/engine/steps.ts';
import { inWords, operationOf } from '../../apex/program/hook-names.ts';
import { localName } from '../../apex/program/platform-names.ts';
import { holderOf, locate, type Occurrence, ofKind, placeOf } from '../../apex/report/occurrences.ts';
import type { Finding } from '../../documents/finding.ts';
import type { TriggerEvent } from '../../documents/trigger-events.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allOccurrences, declaring, type Rule, type TracedApex } from './rule.ts';

const siteOf = (step: Occurrence['step']) =>
  `${placeOf(step.at)} ${step.kind === 'call' ? step.name : step.kind}`;

const isWork = ({ step, idle, callers }: Occurrence) =>
  !idle && !callers.at(-1)?.plumbing && (isAction(step) || (step.kind === 'record-write' && step.isOwn));

/** The first call on the way to some work, or the work itself, that no declared event comes to. */
function entryOf(work: Occurrence, reached: Set<string>): Occurrence | undefined {
  const way = [...work.callers, work.step];
  if (work.callers.some(({ role }) => role === 'initialiser')) return undefined;
  const index = way.findIndex(
    (step) => !reached.has(siteOf(step)) && !(step.kind === 'call' && (step.plumbing || step.implicit)),
  );
  const step = way[index];
  return step && { ...work, callers: work.callers.slice(0, index), step };
}

/** Code that names the object was written for it. Other code may be there for another object's trigger. */
function isForObject({ callers, step }: Occurrence, object: string): boolean {
  const home =
    callers.findLast(({ plumbing }) => !plumbing) ??
    (callers.length > 0 && step.kind === 'call' ? step : undefined);
  const owner = home?.declared?.owner;
  return !owner || owner.mentions(object) || owner.mentions(localName(object));
}

function report(traced: TracedApex, entry: Occurrence, events: TriggerEvent[], isCalled: boolean): Finding {
  const { step, trigger } = entry;
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(events.map(inWords));
  const code = step.kind === 'call' && !isCalled ? step.name : `Line ${step.at.line} of ${holderOf(entry)}`;
  const reason =
    declaring(traced, ...events).length > 0 ? `${trigger} does not declare` : 'no active trigger declares';
  const { path, assumed } = locate(entry);
  const source = step.kind === 'call' && !isCalled ? step.declared?.owner.at(step.declared.line) : undefined;
  // Code for one operation was meant for it. An `else` that takes whatever is left over may not have been.
  const isMeant = new Set(events.map(operationOf)).size === 1;
  return {
    rule: 'undeclared-event',
    severity: isMeant && isForObject(entry, traced.object) ? 'warning' : 'note',
    message: `${code} never runs for ${traced.object}, because ${reason} ${names}.`,
    advice: `Add the event to ${trigger}, or remove the code.`,
    path: source && step.kind === 'call' ? [...path, { name: step.name, line: source.line, source }] : path,
    ...(assumed && { assumed }),
  };
}

export const undeclaredEvent: Rule = (traced) => {
  if (!traced.triggers.some(({ undeclared }) => undeclared.some(isWork))) return [];
  const declared = allOccurrences(traced);
  const reached = new Set(declared.map(({ step }) => siteOf(step)));
  const declarationOf = ({ name, declared }: CallStep) => `${name}:${declared?.line}`;
  const called = new Set(ofKind(declared, 'call').map(({ step }) => declarationOf(step)));
  return traced.triggers.flatMap(({ undeclared }) => {
    const entries = undeclared.filter(isWork).flatMap((work) => entryOf(work, reached) ?? []);
    const eventsOf = ({ step }: Occurrence) => [
      ...new Set(entries.flatMap((each) => (siteOf(each.step) === siteOf(step) ? [each.event] : []))),
    ];
    // One finding for each event, since one word in the trigger's header mends all that it misses.
    return distinct(
      distinct(entries, ({ step }) => siteOf(step)),
      (entry) => eventsOf(entry).join(),
    ).map((entry) =>
      report(
        traced,
        entry,
        eventsOf(entry),
        entry.step.kind === 'call' && called.has(declarationOf(entry.step)),
      ),
    );
  });
};
