import type { Changes } from '../../values/heap.ts';
import { mapOptions } from '../../values/join.ts';
import type { Match } from '../../values/match.ts';
import type { Observation } from '../../values/observation.ts';
import { type Aliases, aliased } from '../../values/origin.ts';
import type { Slot } from '../../values/slot.ts';
import { HoldingSlot, VariableSlot } from '../../values/slots.ts';
import {
  amended,
  bornOf,
  type Collection,
  type Content,
  collectionOver,
  EMPTY,
  type Holding,
  type Instance,
  instanceLike,
  isHolding,
  isObject,
  isVariable,
  optionsOf,
  passOf,
  slotsOf,
  UNKNOWN,
  type Value,
  type Variable,
} from '../../values/value.ts';
import { noteKeptFor } from '../evidence/provenance.ts';
import type { Run } from '../run.ts';
import { handOver, loosen } from '../state/leftovers.ts';
import { recordField } from '../state/variables.ts';
import type { CallStep } from '../steps.ts';

/** What one call read and did, so that a later call can be shown to do no more, and its writes be repeated. */
export interface Summary {
  step: CallStep;
  /** Its object, then its arguments. */
  given: (Value | undefined)[];
  result: Value;
  /** What grew of the run's counts. */
  counts: Run['counts'];
  /** When it began. */
  time: number;
  /** What it found in the older slots that it read. */
  found: Changes;
  /** Those of them that are reached by name, and not through an object. */
  roots: Slot[];
  writes: { slot: Slot; value: unknown; isAssigned: boolean; isSettled: boolean; isExposed: boolean }[];
  /** Inside a `try`, the older slots that it may have changed by the time that it throws. */
  interruptible: Slot[];
  /** What the slots of the objects that it made held at its end. */
  made: Changes;
}

function collectMadeIn(made: Changes, slot: Slot, time: number): void {
  if (isVariable(slot)) collectMade(made, slot.current, time);
  else
    for (const { key, value } of (slot.current as Content).entries) {
      if (key) collectMade(made, key, time);
      collectMade(made, value, time);
    }
}

function collectMade(made: Changes, value: Value, time: number): void {
  if (value.kind !== 'either' && !isObject(value)) return;
  for (const option of optionsOf(value)) {
    if (!isObject(option) || bornOf(option) <= time) continue;
    for (const slot of slotsOf(option)) {
      if (made.has(slot)) continue;
      made.set(slot, slot.current);
      collectMadeIn(made, slot, time);
    }
  }
}

export function summarise(
  run: Run,
  observation: Observation,
  call: Pick<Summary, 'step' | 'given' | 'result' | 'counts'>,
  moment: number | undefined,
): Summary {
  const { heap, counts } = run;
  const { start } = observation;
  const { time } = start;
  const [inputs, changes] = [[...observation.inputs()], heap.changesSince(start)];
  const writes = [...changes.keys()].map((slot) => ({
    slot,
    value: slot.current,
    isAssigned: slot.assignedAt > time,
    isSettled: slot.settledAt > time,
    isExposed: slot.exposedAt > time,
  }));
  const made: Changes = new Map();
  collectMade(made, call.result, time);
  for (const { slot } of writes) collectMadeIn(made, slot, time);
  run.work += (inputs.length + writes.length + made.size) >> 3;
  return {
    step: call.step,
    given: call.given,
    result: call.result,
    counts: {
      eventReads: counts.eventReads - call.counts.eventReads,
      handovers: counts.handovers - call.counts.handovers,
    },
    time,
    found: new Map(inputs.map((slot) => [slot, heap.valueAt(start, slot, changes)])),
    roots: inputs.filter((slot) => isVariable(slot) && (slot.call || slot.field?.modifiers.has('static'))),
    writes,
    interruptible: moment === undefined ? [] : heap.interruptibleSince(moment, time),
    made,
  };
}

/** Carries the values of a summarised call over to the present one. What that call made is made again. */
class Translation {
  readonly slots = new Map<Slot, Slot>();
  private readonly objects: Map<Instance | Collection, Instance | Collection>;
  private readonly run: Run;
  private readonly summary: Summary;
  private readonly aliases: Aliases;

  constructor(run: Run, summary: Summary, { counterparts }: Match, aliases: Aliases) {
    this.aliases = aliases;
    this.run = run;
    this.summary = summary;
    this.objects = new Map(counterparts);
    for (const [old, next] of counterparts) {
      if (old === next) continue;
      if (old.kind === 'collection') this.slots.set(old.content, (next as Collection).content);
      else
        for (const [key, slot] of old.fields) this.slots.set(slot, recordField(run, next as Instance, key));
    }
  }

  value(value: Value): Value {
    return mapOptions(value, (option) => {
      if (option.kind === 'unknown' && option.origins) {
        const origins = aliased(option.origins, this.aliases);
        return origins === option.origins ? option : amended(option, { origins });
      }
      if (!isObject(option)) return option;
      const known = this.objects.get(option);
      if (!known && passOf(option)?.ended && bornOf(option) <= this.summary.time)
        noteKeptFor(option, this.aliases);
      return known ?? (option.kind === 'instance' ? this.instance(option) : this.collection(option));
    });
  }

  content({ entries, many, loose }: Content): Content {
    const translated = entries.map((entry) => {
      const [key, value] = [entry.key && this.value(entry.key), this.value(entry.value)];
      return key === entry.key && value === entry.value ? entry : { key, value, sure: entry.sure };
    });
    return { entries: translated, many, loose };
  }

  private instance(old: Instance): Instance {
    if (old.born <= this.summary.time) return old;
    const { heap } = this.run;
    const pass = old.pass?.ended ? old.pass : heap.pass;
    const copy = heap.register(instanceLike(old, heap.birth(), pass, heap.branch));
    this.objects.set(old, copy);
    for (const [key, slot] of old.fields) {
      const field: Variable = new VariableSlot(heap, slot.key, UNKNOWN, copy.born, pass, slot);
      copy.fields.set(key, field);
      this.fill(field, slot, this.value((this.summary.made.get(slot) as Value | undefined) ?? UNKNOWN));
    }
    return copy;
  }

  private collection(old: Collection): Collection {
    const known = this.slots.get(old.content) as Holding | undefined;
    if (!known && old.content.born <= this.summary.time) return old;
    const content =
      known ??
      new HoldingSlot(
        this.run.heap,
        old.content.of,
        EMPTY,
        old.content.pass?.ended ? old.content.pass : undefined,
      );
    const copy = collectionOver(content, old.type, old.scope, old.isKeys, old.isContext);
    this.objects.set(old, copy);
    if (known) return copy;
    this.slots.set(old.content, content);
    content.field = old.content.field;
    this.fill(content, old.content, this.content(this.summary.made.get(old.content) as Content));
    return copy;
  }

  private fill<T>(slot: Slot<T>, model: Slot<T>, value: T): void {
    slot.current = value;
    this.run.heap.begin(slot);
    if (model.exposedAt) slot.expose(false);
  }
}

/** Repeats a summarised call's writes on the present objects, and gives its result. */
export function replay(run: Run, summary: Summary, match: Match, aliases: Aliases): Value {
  const { heap } = run;
  const translation = new Translation(run, summary, match, aliases);
  for (const slot of summary.interruptible) {
    const target = translation.slots.get(slot) ?? slot;
    heap.inPassing(target, target.opened(target.current, 'earlier'));
  }
  for (const { slot, value, isAssigned, isSettled, isExposed } of summary.writes) {
    const counterpart = translation.slots.get(slot);
    const target = counterpart ?? slot;
    if (isExposed) target.expose();
    if (isSettled) target.settledAt = ++heap.clock;
    if (isHolding(target)) {
      const content = translation.content(value as Content);
      const overData = run.loops.some((loop) => loop.overData && loop.began > target.born);
      const grows = overData && content.entries.length > 0 && target.of.type.key === 'list';
      heap.widen(target, { entries: content.entries, many: content.many || grows, loose: true });
    } else if (isAssigned && (counterpart || summary.roots.includes(slot) || (slot as Variable).initial)) {
      heap.assign(target, translation.value(value as Value));
    } else {
      heap.widen(target, translation.value(value as Value));
    }
  }
  // The summarised call's writes to a leftover went nowhere.
  for (const object of match.unpaired) loosen(run, object, 'earlier');
  run.counts.eventReads += summary.counts.eventReads;
  if (summary.counts.handovers > 0) handOver(run);
  run.work += (summary.writes.length + summary.made.size) >> 2;
  return translation.value(summary.result);
}
