/** One pass of a loop that stands for any number of them. */
export interface Pass {
  ended: boolean;
  /** Its loop, or one around it, runs once for each piece of data. */
  readonly overData: boolean;
}

/** One of the branches that leave a fork. */
export interface Branch {
  /** A number, since a trace keeps its branches, and must not keep the heap's state with them. */
  fork: number;
  outer: Branch | undefined;
}

/** Whether two points lie in different branches of one fork, so that no run comes to both. */
export function exclude(one: Branch | undefined, other: Branch | undefined): boolean {
  for (let own = one; own; own = own.outer)
    for (let theirs = other; theirs; theirs = theirs.outer)
      if (own.fork === theirs.fork) return own !== theirs;
  return false;
}

/** What the slots of one heap note as they are used. */
export class Journal {
  clock = 1;
  /** When the innermost observation began. Only slots older than that are its inputs. */
  since = 0;
  readonly inputs: Slot[] = [];
  readonly exposures: Slot[] = [];
  pass: Pass | undefined;
  branch: Branch | undefined;
  /** Above 0 while a static initialiser runs. */
  permanent = 0;

  /** The slots and objects that the running static initialisers have made. */
  readonly births: { born: number }[] = [];

  birth(): number {
    return ++this.clock;
  }

  /** What a static initialiser makes counts as born at 0 once it has ended. */
  register<Made extends { born: number }>(made: Made): Made {
    if (this.permanent) this.births.push(made);
    return made;
  }
}

/**
 * Who else may have written a slot. `earlier`: code in the source, at another time. `stale`: the same, and its whole
 * object may stem from that time. `unseen`: code that is not in the source.
 */
export type Writer = 'earlier' | 'stale' | 'unseen';

/** One mutable place: a variable, a field, or what a collection holds. */
export abstract class Slot<T = unknown> {
  /** Its value, without the read being noted. For code that changes it; code that decides something uses `value`. */
  current: T;
  readonly journal: Journal;
  /** A clock reading. A slot that outlives every branch, such as a static, is born at 0. */
  born: number;
  /** Once the pass that made it has ended, it stands for many slots, and no write replaces its value. */
  readonly pass: Pass | undefined;
  /** The call whose local it is. Nothing needs its value once that has ended. */
  call: { ended: boolean } | undefined = undefined;
  /** A static leads to it, so it outlives this run of the trigger. */
  lasting = false;
  /** It was made at its first write, although it has been there since its object was. */
  isLate = false;
  /** It also stands for a slot of another object, so that no write replaces its value. */
  isShared = false;
  /** When it last got a value that does not depend on the one before. */
  assignedAt = 0;
  /** When code that is not traced got hold of it, or 0. From then on it may change at any time. */
  exposedAt = 0;
  /** When a write last did what keeps a lazy load from repeating. */
  settledAt = 0;
  /** When it was last counted up or down. */
  countedAt = 0;
  /** When it was last compared with data. */
  comparedAt = 0;
  /** Its last value that needed no opening, which spares most of the work of the next handover. */
  openValue: T | undefined = undefined;
  /** It is among the heap's dirty slots. */
  isDirty = false;
  /** The heap's notes while it joins paths, kept here because a map of them is several times slower. */
  visit = 0;
  paths = 0;
  joined: unknown = undefined;
  private exposesInner = false;
  private notedAt = 0;
  private exposedValue: { of: T; is: T } | undefined = undefined;

  constructor(journal: Journal, value: T, born: number, pass: Pass | undefined) {
    this.current = value;
    this.journal = journal;
    this.born = born;
    this.pass = pass;
    journal.register(this);
  }

  abstract join(one: T, other: T): T;
  /** A value together with whatever `writer` may have put in its place. The same value if that adds nothing. */
  abstract opened(value: T, writer: Writer): T;
  /** The slots that whoever holds this one can change through it. */
  abstract inner(): Slot[];

  get value(): T {
    const { journal } = this;
    const { since } = journal;
    if (this.notedAt < since && this.born < since && this.assignedAt < since) {
      this.notedAt = journal.clock;
      journal.inputs.push(this);
    }
    if (this.exposedAt) return this.whileExposed();
    // A class may have been loaded at any earlier time, when other statics were not as they are now.
    return journal.permanent && this.lasting ? this.opened(this.current, 'earlier') : this.current;
  }

  expose(withInner = true): void {
    if (this.exposesInner) return;
    this.exposesInner = withInner;
    if (!this.exposedAt) {
      this.exposedAt = ++this.journal.clock;
      this.journal.exposures.push(this);
    }
    this.exposeInner();
  }

  /** What is stored in an exposed slot is exposed too. */
  exposeInner(): void {
    if (this.exposesInner) for (const slot of this.inner()) slot.expose();
  }

  private whileExposed(): T {
    if (this.exposedValue?.of !== this.current) {
      this.exposedValue = { of: this.current, is: this.opened(this.current, 'unseen') };
      this.exposeInner();
    }
    return this.exposedValue.is;
  }
}
