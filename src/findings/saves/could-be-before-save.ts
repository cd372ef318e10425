import type { Finding } from '../../documents/finding.ts';
import type { SaveStepName } from '../../documents/item.ts';
import { type Fact, ofKind } from '../../facts/fact.ts';
import type { ObjectFacts, Turn } from '../../facts/work.ts';
import { distinct } from '../../helpers/distinct.ts';
import { listed } from '../../helpers/listed.ts';
import { sameName } from '../../org/names.ts';
import { placeOf, type SaveRule } from './rule.ts';

/** Moving a flow before the save does not surely hide what these steps write from it. */
const UNAFFECTED_STEPS: SaveStepName[] = ['before-save-flows', 'after-save-flows', 'roll-ups', 'post-commit'];

/** A before-save flow can read records, set its own record's fields and raise an error. */
function isPossibleBefore(fact: Fact): boolean {
  if (fact.later) return false;
  if (fact.kind === 'save') return fact.again === 'surely' && fact.operation === 'update';
  if (fact.kind === 'write') return fact.isOwn === true;
  return fact.kind === 'query' || (fact.kind === 'action' && fact.text.startsWith('Error'));
}

/** What Salesforce fills as it saves: on every save, and on the first. Assignment rules may set the owner. */
const ON_EVERY_SAVE = /^(LastModified(Date|By(Id)?)|SystemModstamp)$/i;
const ON_INSERT = /^(Id|Created(Date|By(Id)?)|Owner(Id)?|(Case|Contract|Order|Quote|WorkOrder)Number)$/i;

/** Something that a flow reads which a before-save flow would run too early to see. */
function lateValueFor(turn: Turn, all: readonly Turn[]): string | undefined {
  const { reads = [], operation } = turn;
  const filled = reads.find(
    (field) => ON_EVERY_SAVE.test(field) || (operation === 'insert' && ON_INSERT.test(field)),
  );
  if (filled) return `${filled}, which may have its value only after the save`;
  const earlier = all.filter(
    (other) => other.operation === operation && !UNAFFECTED_STEPS.includes(other.step),
  );
  const write = ofKind(
    earlier.flatMap(({ facts }) => facts),
    'write',
  ).find(({ isOwn, later, field }) => isOwn && !later && reads.some((read) => sameName(read, field)));
  return write && `${write.field}, which ${write.author.name} sets after before-save flows have run`;
}

function findingOn(turns: Turn[], { object, turns: all }: ObjectFacts): Finding[] {
  const facts = turns.flatMap((turn) => turn.facts);
  const [save] = ofKind(facts, 'save');
  const fields = [...new Set(ofKind(facts, 'write').flatMap(({ field }) => field ?? []))];
  if (!save || fields.length === 0 || !facts.every(isPossibleBefore)) return [];
  const named = fields.length > 3 ? `${fields.length} fields` : listed(fields);
  const cost = `That saves the ${object} a second time, and runs its triggers and validation rules again.`;
  const needs = turns.map((turn) => lateValueFor(turn, all)).find(Boolean);
  return [
    {
      rule: 'could-be-before-save',
      severity: needs ? 'note' : 'warning',
      message: `${save.author.name} runs after the save, but only sets ${named} on its own record.`,
      advice: needs
        ? `${cost} A before-save flow would not, but this one reads ${needs}.`
        : `${cost} Make it a before-save flow ("Fast Field Updates"), which does not.`,
      ...placeOf(save),
    },
  ];
}

export const couldBeBeforeSave: SaveRule = (saves) => {
  const { isEvent, turns } = saves;
  const flows = turns.filter(({ automation }) => automation.kind === 'flow');
  const afterSave = isEvent ? [] : flows.filter(({ step }) => step === 'after-save-flows');
  return distinct(afterSave, ({ automation }) => automation.name).flatMap(({ automation }) =>
    findingOn(
      flows.filter((turn) => turn.automation.name === automation.name),
      saves,
    ),
  );
};
