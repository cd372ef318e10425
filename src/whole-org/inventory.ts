import type { Item, ItemKind } from '../documents/item.ts';
import type { Overview } from '../documents/overview.ts';
import type { ReadObject } from '../documents/whole-org.ts';
import { distinct } from '../helpers/distinct.ts';
import { compareNames } from '../org/names.ts';
import { gapsIn } from '../overview/export/gaps.ts';
import { qualifiedName } from '../overview/export/labels.ts';

/** What an object's row needs of its overview, which is then let go. */
export type Inventory = Omit<ReadObject, 'reach' | 'warnings' | 'notes'>;

/** Triggers are taken from the overview's own list. A job belongs to its trigger, and a change event has its own row. */
const APEX: readonly ItemKind[] = ['trigger', 'change-event-trigger', 'async-apex'];
const FLOWS: readonly ItemKind[] = ['flow', 'process'];

const nameOf = ({ kind, name, object }: Item) => (kind === 'roll-up' && object ? `${object}.${name}` : name);

export function inventoryOf(overview: Overview): Inventory {
  const listed = Object.values(overview.operations).flatMap((steps) => steps.flatMap(({ items }) => items));
  const items = distinct(listed, (item) => `${item.kind} ${nameOf(item)}`).filter(
    ({ kind }) => !APEX.includes(kind),
  );
  const active = (isWanted: (kind: ItemKind) => boolean) =>
    items
      .filter((item) => item.active && isWanted(item.kind))
      .map(nameOf)
      .sort(compareNames);
  const triggers = overview.triggers.filter((trigger) => trigger.active);
  const reasons = gapsIn(overview);
  return {
    object: overview.object,
    label: overview.label,
    state: reasons.length > 0 ? 'partly-read' : 'read',
    reasons,
    triggers: triggers.map((trigger) => (trigger.managed ? qualifiedName(trigger) : trigger.name)),
    flows: active((kind) => FLOWS.includes(kind)),
    rules: active((kind) => !FLOWS.includes(kind) && kind !== 'roll-up'),
    rollUps: active((kind) => kind === 'roll-up'),
    inactive: [...overview.triggers, ...items].filter((item) => !item.active).length,
    frameworks: [...new Set(triggers.flatMap(({ frameworks }) => frameworks))],
  };
}

export const hasAutomation = ({ triggers, flows, rules, rollUps, inactive }: Inventory) =>
  inactive > 0 || [triggers, flows, rules, rollUps].some((names) => names.length > 0);
