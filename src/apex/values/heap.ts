import { Journal, type Slot } from './slot.ts';

/** A value for each of some slots. */
export type Changes = Map<Slot, unknown>;

/** A point where paths meet again: the end of an `if`, a loop or a method. */
export interface Junction {
  readonly time: number;
  readonly position: number;
  readonly exposures: number;
  readonly forks: number;
  /** For each path that arrived, what it had written. */
  readonly arrivals: Arrival[];
  /** The only path has arrived, and its writes are in place. */
  settled: boolean;
}

/** The slots that one path wrote, each once, and in parallel what it left in them. */
interface Arrival {
  slots: Slot[];
  values: unknown[];
}

interface Write {
  slot: Slot;
  previous: unknown;
  assignedAt: number;
}

interface Passing {
  slot: Slot;
  value: unknown;
  isFirst: boolean;
}

/** Logs each write, so that the branches of an open condition can run in turn and their results be joined. */
export class Heap extends Journal {
  /** The lasting slots that this run has written. */
  readonly dirty: Slot[] = [];
  private readonly trail: Write[] = [];
  /** Every value written inside the open `try` statements, whether or not its branch was undone. */
  private readonly history: Passing[] = [];
  private attempts = 0;
  private forks = 0;
  private visits = 0;

  /** Gives a slot a value that owes nothing to its last one. */
  assign<T>(slot: Slot<T>, value: T): void {
    if (this.write(slot, value)) slot.assignedAt = this.clock;
  }

  /** Replaces a slot's value, and says so, unless the slot stands for others that keep theirs. */
  write<T>(slot: Slot<T>, value: T): boolean {
    // A static initialiser may have run at any earlier time.
    const replaces = !slot.pass?.ended && !slot.isShared && !(this.permanent && slot.lasting);
    this.set(slot, replaces ? value : slot.join(slot.current, value));
    return replaces;
  }

  /** Notes that a slot may have this value as well. */
  widen<T>(slot: Slot<T>, value: T): void {
    const joined = slot.join(slot.current, value);
    if (joined !== slot.current) this.set(slot, joined);
  }

  /** Notes that a slot's life begins with its present value, so that a path which leaves it alone has that value. */
  begin(slot: Slot): void {
    this.trail.push({ slot, previous: slot.current, assignedAt: slot.assignedAt });
    if (this.attempts) this.history.push({ slot, value: slot.current, isFirst: true });
  }

  /**
   * Runs `work` so that no enclosing branch undoes what it makes, as a static initialiser runs only once.
   * Gives the older slots that it wrote.
   */
  permanently(work: () => void): Slot[] {
    const [position, { length }, { pass }] = [this.trail.length, this.history, this];
    const births = this.births.length;
    this.permanent++;
    this.pass = undefined;
    work();
    this.pass = pass;
    this.permanent--;
    const made = new Set(this.births.splice(births));
    for (const each of made) each.born = 0;
    const isOlder = ({ slot }: { slot: Slot }) => slot.lasting && !made.has(slot);
    for (const write of this.trail.splice(position)) if (isOlder(write)) this.trail.push(write);
    for (const write of this.history.splice(length)) if (isOlder(write)) this.history.push(write);
    return [...new Set(this.trail.slice(position).map(({ slot }) => slot))];
  }

  open(): Junction {
    const { clock: time, trail, exposures, forks } = this;
    return { time, position: trail.length, exposures: exposures.length, forks, arrivals: [], settled: false };
  }

  arrive(junction: Junction): void {
    if (junction.forks === this.forks && junction.arrivals.length === 0) {
      junction.settled = true;
      return;
    }
    const arrival: Arrival = { slots: [], values: [] };
    const visit = ++this.visits;
    for (let index = junction.position; index < this.trail.length; index++) {
      const { slot } = this.trail[index] as Write;
      if (slot.visit === visit || slot.call?.ended) continue;
      slot.visit = visit;
      arrival.slots.push(slot);
      arrival.values.push(slot.current);
    }
    junction.arrivals.push(arrival);
  }

  /** Joins the paths that arrived, and says whether any did. */
  close(junction: Junction): boolean {
    const { arrivals, settled, time } = junction;
    if (settled || arrivals.length === 0) return settled;
    this.undo(junction);
    const written: Slot[] = [];
    const visit = ++this.visits;
    for (const { slots, values } of arrivals) {
      for (let index = 0; index < slots.length; index++) {
        const slot = slots[index] as Slot;
        const isFirst = slot.visit !== visit;
        if (isFirst) written.push(slot);
        slot.visit = visit;
        slot.joined = isFirst ? values[index] : slot.join(slot.joined, values[index]);
        slot.paths = isFirst ? 1 : slot.paths + 1;
      }
    }
    for (const slot of written) {
      const keptOnSomePath = (slot.born <= time || slot.isLate) && slot.paths < arrivals.length;
      this.set(slot, keptOnSomePath ? slot.join(slot.current, slot.joined) : slot.joined, false);
    }
    // An ended call's locals lead to its junctions, and summaries keep many of those alive.
    arrivals.length = 0;
    return true;
  }

  /** Runs each branch from the same state. A branch, like the whole, says whether it reaches its end. */
  explore(branches: (() => boolean)[], areExclusive = true): boolean {
    if (branches.length <= 1) return branches[0]?.() ?? true;
    const junction = this.open();
    this.forks++;
    const outer = this.branch;
    const fork = ++this.visits;
    for (const branch of branches) {
      if (areExclusive) this.branch = { fork, outer };
      if (branch()) this.arrive(junction);
      this.undo(junction);
    }
    this.branch = outer;
    this.forks--;
    return this.close(junction);
  }

  /** Runs a branch that may also be skipped. */
  maybe(branch: () => boolean): boolean {
    return this.explore([branch, () => true]);
  }

  /** Runs `work` and then undoes its writes. Unless they `count`, not even a `catch` sees them. */
  aside<T>(work: () => T, count = false): T {
    const [junction, { length }] = [this.open(), this.history];
    this.forks++;
    const result = work();
    this.forks--;
    this.undo(junction);
    if (!count) this.history.length = length;
    return result;
  }

  /**
   * Runs `work`, which an exception may interrupt at any point. It is given a function that puts the heap into a state
   * which covers every such point so far.
   */
  attempt<T>(work: (interrupt: () => void) => T): T {
    const [{ length }, time] = [this.history, this.clock];
    const interrupt = () => {
      const seen: Slot[] = [];
      const visit = ++this.visits;
      for (let index = length; index < this.history.length; index++) {
        const { slot, value, isFirst } = this.history[index] as Passing;
        if (slot.call && (slot.call.ended || slot.born > time)) continue;
        if (slot.visit !== visit) seen.push(slot);
        slot.joined = slot.visit === visit && !isFirst ? slot.join(slot.joined, value) : value;
        slot.visit = visit;
      }
      for (const slot of seen) {
        const isNew = slot.born > time && !slot.isLate;
        this.set(slot, isNew ? slot.joined : slot.join(slot.current, slot.joined), false);
      }
    };
    this.attempts++;
    const result = work(interrupt);
    if (--this.attempts === 0) this.history.length = 0;
    return result;
  }

  /** A point in the history of the open `try` statements. There is none outside any. */
  get moment(): number | undefined {
    return this.attempts ? this.history.length : undefined;
  }

  /** The slots from before `time` that an exception could have found changed since a moment. */
  interruptibleSince(moment: number, time: number): Slot[] {
    const slots: Slot[] = [];
    const visit = ++this.visits;
    for (let index = moment; index < this.history.length; index++) {
      const { slot } = this.history[index] as Passing;
      if (slot.visit !== visit && slot.born <= time && !slot.call?.ended) slots.push(slot);
      slot.visit = visit;
    }
    return slots;
  }

  /** Notes a value that a slot had only in passing, for a `catch` to see. */
  inPassing<T>(slot: Slot<T>, value: T): void {
    if (this.attempts) this.history.push({ slot, value, isFirst: false });
  }

  /** The older slots that have been written or exposed since a junction was opened, each with its value then. */
  changesSince({ position, exposures, time }: Junction): Changes {
    const before: Changes = new Map();
    for (let index = position; index < this.trail.length; index++) {
      const { slot, previous } = this.trail[index] as Write;
      if (slot.born <= time && !slot.call?.ended && !before.has(slot)) before.set(slot, previous);
    }
    for (const slot of this.exposures.slice(exposures))
      if (slot.born <= time && !before.has(slot)) before.set(slot, slot.current);
    return before;
  }

  /** What a read of a slot gave when a junction was opened, given the changes since. */
  valueAt<T>({ time }: Junction, slot: Slot<T>, changes: Changes): T {
    const value = changes.has(slot) ? (changes.get(slot) as T) : slot.current;
    return slot.exposedAt && slot.exposedAt <= time ? slot.opened(value, 'unseen') : value;
  }

  noteDirty(slot: Slot): void {
    if (!slot.isDirty) this.dirty.push(slot);
    slot.isDirty = true;
  }

  private set<T>(slot: Slot<T>, value: T, isNew = true): void {
    this.trail.push({ slot, previous: slot.current, assignedAt: slot.assignedAt });
    slot.current = value;
    if (slot.lasting) this.noteDirty(slot);
    if (slot.exposedAt) slot.exposeInner();
    if (this.attempts && isNew) this.history.push({ slot, value, isFirst: false });
  }

  private undo({ position }: Junction): void {
    while (this.trail.length > position) {
      const { slot, previous, assignedAt } = this.trail.pop() as Write;
      slot.current = previous;
      slot.assignedAt = assignedAt;
    }
  }
}
