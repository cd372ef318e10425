import { EVENT_PLACES } from '../documents/event-places.ts';
import { OPERATIONS, type Operation } from '../documents/item.ts';
import type { ClassOverview, Overview, TriggerOverview } from '../documents/overview.ts';
import type { TriggerTrace } from '../documents/tree.ts';
import type { ObjectFacts } from '../facts/work.ts';
import { gatherFindings } from '../findings/gather.ts';
import { distinct } from '../helpers/distinct.ts';
import type { ApexFile } from '../org/apex-library.ts';
import { compareNames } from '../org/names.ts';
import type { TriggerHeader } from '../org/org.ts';
import { setupPaths } from '../org/setup-paths.ts';
import { qualifiedName } from './export/labels.ts';
import { hasUnseenCode } from './export/unseen.ts';
import type { Gathered } from './gathered.ts';
import { arrangeSteps } from './steps.ts';
import { summarise } from './summary.ts';
import { objectFacts } from './turns.ts';

/** An object's overview, and the facts behind it. */
export interface Examined {
  overview: Overview;
  facts: ObjectFacts;
}

/** The classes that the object's triggers and flows reach. */
export function classesIn({ traced, followed }: Gathered): ApexFile[] {
  return distinct([...(traced?.classes ?? []), ...(followed?.classes ?? [])], qualifiedName);
}

export function assemble(gathered: Gathered): Examined {
  const { object, namespace, sources, triggers, traced, followed, coverage, problems } = gathered;
  const describe = (file: ApexFile, pathOf: (id: string) => string): ClassOverview => ({
    name: file.name,
    namespace: file.namespace,
    managed: file.managed,
    apiVersion: file.apiVersion,
    coverage: coverage?.get(file.id ?? ''),
    setupPath: file.id && pathOf(file.id),
  });
  const traces = followed?.triggers.map(({ trace }) => trace) ?? traced?.traces ?? [];
  const operations = arrangeSteps(gathered, [...partlySeen(triggers, traces), ...partlyFollowed(gathered)]);
  const facts = objectFacts(gathered, operations);
  const summaries = OPERATIONS.map((operation) => [operation, summarise(facts, operation, namespace)]);
  const inApex = { inTriggers: traced?.findings ?? [], inActions: followed?.actions ?? [] };
  const overview: Overview = {
    schema: 1,
    object: object.name,
    label: object.label,
    triggers: triggers.map(
      (trigger, index): TriggerOverview => ({
        ...describe(trigger, setupPaths.trigger),
        active: trigger.active,
        ...(traces[index] ?? untraced(trigger)),
      }),
    ),
    classes: classesIn(gathered)
      .map((file) => describe(file, setupPaths.apexClass))
      .sort((a, b) => compareNames(a.name, b.name)),
    operations,
    summaries: sources.every(({ reading }) => reading) ? Object.fromEntries(summaries) : undefined,
    findings: gatherFindings(inApex, facts, operations),
    problems: distinct(problems, ({ source, message }) => source + message),
  };
  return { overview, facts };
}

/** The operations on which an active trigger runs code that its trace cannot see. */
function partlySeen(triggers: readonly TriggerHeader[], traces: readonly TriggerTrace[]): Operation[] {
  return triggers.flatMap(({ active, events }, index) =>
    events.flatMap((event) => {
      const trace = active && traces[index]?.events[event];
      return trace && hasUnseenCode(trace) ? EVENT_PLACES[event].operation : [];
    }),
  );
}

/** The same for flows and rules. */
function partlyFollowed({ followed }: Gathered): Operation[] {
  const works = [...(followed?.works.values() ?? [])];
  return OPERATIONS.filter((operation) =>
    works.some((work) => work[operation]?.facts.some(({ kind }) => kind === 'unseen')),
  );
}

function untraced({ events }: TriggerHeader): Pick<TriggerOverview, 'frameworks' | 'events'> {
  return {
    frameworks: [],
    events: Object.fromEntries(events.map((event) => [event, { reaches: [], calls: [] }])),
  };
}
