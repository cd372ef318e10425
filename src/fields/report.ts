import type { FieldReaction, FieldReport } from '../documents/field.ts';
import { distinct } from '../helpers/distinct.ts';
import { sameObject } from '../org/names.ts';
import { ALL_STEPS } from '../overview/order-of-execution.ts';
import { type FieldFacts, meaning, type ObjectField } from './field-facts.ts';
import { outsideOf } from './outside.ts';
import { writersOf } from './writers.ts';

function reactionsTo({ objects, namespace }: FieldFacts, { object, field }: ObjectField): FieldReaction[] {
  const isOwn = meaning(object, namespace);
  const turns = objects.flatMap((facts) => (isOwn(facts.object) ? facts.turns : []));
  const reactions = turns.flatMap(({ automation, step, conditions = [] }) =>
    conditions
      .filter(({ fields }) => fields.some((name) => sameObject(name, field, namespace)))
      .map(({ label, text }) => ({ ...automation, step, label, text })),
  );
  return distinct(reactions, ({ name, kind, label, text }) => [name, kind, label, text].join()).sort(
    (a, b) => ALL_STEPS.indexOf(a.step) - ALL_STEPS.indexOf(b.step),
  );
}

/** Who writes a field, and what reacts to it. A pure function of the facts. */
export function fieldReport(facts: FieldFacts, name: ObjectField): FieldReport {
  return {
    schema: 1,
    ...name,
    writers: writersOf(facts, name),
    reactions: reactionsTo(facts, name),
    outside: outsideOf(facts, name.object),
  };
}
