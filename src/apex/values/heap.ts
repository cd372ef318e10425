/** One mutable place: a variable, a field, or what a collection holds. */
export interface Slot<T = unknown> {
  value: T;
  /** Clock readings. A slot that outlives every branch, such as a static, is born at 0. */
  readonly born: number;
  writtenAt: number;
  /** The call whose local it is. Nothing needs its value once that has ended. */
  readonly call?: { ended: boolean };
  join(one: T, other: T): T;
}

/** The values of the slots written since some point. */
type Changes = Map<Slot, unknown>;

/** A point where paths meet again: the end of an `if`, a loop or a method. */
export interface Junction {
  readonly time: number;
  readonly position: number;
  readonly forks: number;
  readonly arrivals: Changes[];
  /** The only path has arrived, and its writes are in place. */
  settled: boolean;
}

/** Logs each write, so that the branches of an open condition can run in turn and their results be joined. */
export class Heap {
  clock = 1;
  private readonly trail: { slot: Slot; previous: unknown }[] = [];
  private forks = 0;
  private permanent = 0;

  birth(): number {
    return this.permanent ? 0 : ++this.clock;
  }

  write<T>(slot: Slot<T>, value: T): void {
    if (slot.value === value) return;
    this.trail.push({ slot, previous: slot.value });
    slot.value = value;
  }

  /** Runs `work` so that no enclosing branch undoes it, as a static initialiser runs only once. */
  permanently(work: () => void): void {
    const { length } = this.trail;
    this.permanent++;
    work();
    this.permanent--;
    this.trail.length = length;
  }

  open(): Junction {
    return { time: this.clock, position: this.trail.length, forks: this.forks, arrivals: [], settled: false };
  }

  arrive(junction: Junction): void {
    if (junction.forks === this.forks && junction.arrivals.length === 0) {
      junction.settled = true;
      return;
    }
    const changes: Changes = new Map();
    for (const { slot } of this.trail.slice(junction.position))
      if (!slot.call?.ended) changes.set(slot, slot.value);
    junction.arrivals.push(changes);
  }

  /** Joins the paths that arrived, and says whether any did. */
  close(junction: Junction): boolean {
    const { arrivals, settled, time } = junction;
    if (settled || arrivals.length === 0) return settled;
    this.undo(junction);
    const joined: Changes = new Map();
    for (const changes of arrivals) {
      for (const [slot, value] of changes)
        joined.set(slot, joined.has(slot) ? slot.join(joined.get(slot), value) : value);
    }
    for (const [slot, value] of joined) {
      const keptOnSomePath = slot.born <= time && arrivals.some((changes) => !changes.has(slot));
      this.write(slot, keptOnSomePath ? slot.join(slot.value, value) : value);
    }
    return true;
  }

  /** Runs each branch from the same state. A branch, like the whole, says whether it reaches its end. */
  explore(branches: (() => boolean)[]): boolean {
    if (branches.length <= 1) return branches[0]?.() ?? true;
    const junction = this.open();
    this.forks++;
    for (const branch of branches) {
      if (branch()) this.arrive(junction);
      this.undo(junction);
    }
    this.forks--;
    return this.close(junction);
  }

  /** Runs a branch that may also be skipped. */
  maybe(branch: () => boolean): boolean {
    return this.explore([branch, () => true]);
  }

  private undo({ position }: Junction): void {
    for (const { slot, previous } of this.trail.splice(position).reverse()) slot.value = previous;
  }
}
