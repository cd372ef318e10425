import { mentions } from '../../declarative/conditions/mentioned-fields.ts';
import { contradict, follow } from '../../declarative/conditions/requirements.ts';
import type { Finding } from '../../documents/finding.ts';
import type { SaveStepName } from '../../documents/item.ts';
import { type FieldWrite, ofKind } from '../../facts/fact.ts';
import type { Turn } from '../../facts/work.ts';
import { distinct } from '../../helpers/distinct.ts';
import { groupBy } from '../../helpers/group-by.ts';
import { listed } from '../../helpers/listed.ts';
import { lower, sameName } from '../../org/names.ts';
import type { SaveRule } from './rule.ts';

/** All that one automation does to one field of the record that is being saved. */
interface Claim {
  turn: Turn;
  field: string;
  writes: FieldWrite[];
  /** A write that no condition stands before. */
  always: FieldWrite | undefined;
}

interface Conflict {
  how: 'overwritten' | 'unordered';
  claims: Claim[];
  /** Why it may well be meant. */
  excuse?: string;
}

/** They run again when a later step saves the record, and may then have the last word. */
const RERUN: readonly SaveStepName[] = ['before-save-flows', 'before-triggers'];

function claimsOf(turn: Turn): Claim[] {
  const own = ofKind(turn.facts, 'write').filter(
    ({ isOwn, later, doubt, field }) => isOwn && !later && !doubt && field,
  );
  return [...groupBy(own, ({ field = '' }) => lower(field)).values()].map((writes) => ({
    turn,
    field: writes[0]?.field ?? '',
    writes,
    always: writes.find(({ gate }) => !gate),
  }));
}

const plain = ({ value = '' }: FieldWrite) =>
  lower(value)
    .replace(/\$record\.|\[\w+\]\.|myvariable_current\.|[\s'"]/g, '')
    .replaceAll('&', '+')
    .replace(/^1$/, 'true')
    .replace(/^0$/, 'false');

/** Whether they can leave different values. */
const differ = (claims: Claim[]) => new Set(claims.flatMap(({ writes }) => writes.map(plain))).size > 1;

/** Its value may be made from what the field held. A subflow's formula or variable does not show whether it is. */
function mayBuildOn({ turn, writes, field }: Claim, object: string): boolean {
  const isUnread = turn.reads?.every((read) => !sameName(read, field));
  return writes.some(({ value = '', author }) => {
    const isPlain = author.kind !== 'flow' || /^(\$|'[^{]*$|-?\d|(true|false|null)$)/.test(value);
    const isFresh = isUnread && author.name === turn.automation.name && !lower(value).includes(lower(field));
    return !(isPlain || isFresh) || /^(\+|-=|the )/.test(value) || mentions(value, object, field);
  });
}

/** All rules are tested before any acts, but a flow may set what the next one tests. */
function neverMeet(one: Claim, other: Claim): boolean {
  const flows = [one.turn, other.turn].filter(({ automation }) => automation.kind !== 'workflow-rule');
  const set = flows.flatMap(claimsOf).map(({ field }) => lower(field));
  const lasting = ({ turn }: Claim) =>
    (turn.requires ?? []).filter(({ subject }) => !subject.split(/\W+/).some((word) => set.includes(word)));
  return contradict(lasting(one), lasting(other));
}

/** Whether the one writes each time that the other does. Rules that act only as their criteria become true take turns. */
function accompanies({ always, turn, writes }: Claim, other: Claim): boolean {
  const isEveryTime = turn.step === 'workflow-rules' && writes.some(({ gate }) => gate === 'data');
  return always !== undefined || (isEveryTime && follow(turn.requires ?? [], other.turn.requires ?? []));
}

function unordered(claims: Claim[], object: string): Conflict[] {
  // Triggers are left to `multiple-triggers`.
  const loose = claims.filter(({ turn }) => turn.unorderedGroup && turn.automation.kind !== 'trigger');
  return [...groupBy(loose, ({ turn }) => `${turn.step} ${turn.unorderedGroup}`).values()].flatMap(
    (group): Conflict[] => {
      const pairs = group.flatMap((one) =>
        group
          .filter((other) => other !== one && differ([one, other]) && !neverMeet(one, other))
          .map((other) => [one, other] as const),
      );
      const sure = pairs.filter(([one, other]) => accompanies(one, other) && !mayBuildOn(one, object));
      const rivals = new Set((sure.length > 0 ? sure : pairs).flat());
      const excuse =
        sure.length > 0
          ? undefined
          : 'That is harmless if their conditions never hold together, or if each builds on the value that it finds.';
      const named = group.filter((claim) => rivals.has(claim));
      return named.length > 0 ? [{ how: 'unordered', claims: named, excuse }] : [];
    },
  );
}

function overwritten(claims: Claim[], object: string, turns: Turn[]): Conflict[] {
  const last = claims.findLast((claim) => claim.always && !mayBuildOn(claim, object));
  if (!last) return [];
  const isBefore = ({ turn }: Claim) =>
    turn.step !== last.turn.step || !turn.unorderedGroup || !last.turn.unorderedGroup;
  const earlier = claims
    .slice(0, claims.indexOf(last))
    .filter((claim) => isBefore(claim) && differ([claim, last]));
  const runsAgain = ({ turn }: Claim) =>
    RERUN.includes(turn.step) &&
    !RERUN.includes(last.turn.step) &&
    (turn.step === 'before-triggers' || last.turn.step !== 'workflow-rules') &&
    turns.some(
      (other) =>
        other.operation === 'update' &&
        other.step === turn.step &&
        other.automation.name === turn.automation.name &&
        claimsOf(other).some(({ field }) => lower(field) === lower(last.field)),
    );
  const excuse = earlier.every(runsAgain)
    ? 'Its update runs the earlier automation again, which may then set the field back.'
    : undefined;
  return earlier.length > 0 ? [{ how: 'overwritten', claims: [...earlier, last], excuse }] : [];
}

const namesOf = (claims: Claim[]) => claims.map(({ turn }) => turn.automation.name);

function findingOn(same: Conflict[]): Finding {
  const [{ how, claims, excuse }] = same as [Conflict];
  const fields = distinct(
    same.map((conflict) => conflict.claims[0]?.field ?? ''),
    lower,
  );
  const named =
    fields.length > 4
      ? `${fields.slice(0, 3).join(', ')} and ${fields.length - 3} more fields`
      : listed(fields);
  const culprit = (how === 'unordered' && claims.find(({ always }) => always)) || (claims.at(-1) as Claim);
  const [message, advice] =
    how === 'unordered'
      ? [
          `${listed(namesOf(claims))} set ${named} in no guaranteed order.`,
          'Whichever runs last decides the value. Set the field in one place, or give flows a trigger order.',
        ]
      : [
          `${culprit.turn.automation.name} always overwrites ${named}, which ${listed(namesOf(claims.slice(0, -1)))} set earlier in the save.`,
          'The earlier value is lost. Remove one of the writes, or give the later one a condition.',
        ];
  return {
    rule: 'conflicting-writes',
    severity: excuse ? 'note' : 'warning',
    message,
    advice: excuse ? `${advice} ${excuse}` : advice,
    path: (culprit.always ?? culprit.writes[0])?.path ?? [],
  };
}

export const conflictingWrites: SaveRule = ({ object, turns }) => {
  const conflicts = [...groupBy(turns, ({ operation }) => operation).values()].flatMap((save) =>
    [...groupBy(save.flatMap(claimsOf), ({ field }) => lower(field)).values()].flatMap((claims) => [
      ...overwritten(claims, object, turns),
      ...unordered(claims, object),
    ]),
  );
  const grouped = groupBy(conflicts, ({ how, claims, excuse }) => [how, excuse, namesOf(claims)].join());
  return [...grouped.values()].map(findingOn);
};
