import { unreadIn } from '../cascade/describe.ts';
import { type Known, walk } from '../cascade/walk.ts';
import { OPERATIONS } from '../documents/item.ts';
import type { ObjectFacts } from '../facts/work.ts';
import type { AutomatedObject } from '../org/automated.ts';
import { isLocal } from '../org/live/failures.ts';
import { nameKey } from '../org/names.ts';
import type { ObjectReaders, Org } from '../org/org.ts';
import { OrgError } from '../org/org-error.ts';
import type { Examined } from '../overview/assemble.ts';
import { examine, messageOf, type Scope } from '../overview/build.ts';

/** Objects that are read at once share their requests, but are also all in memory at once. */
const TOGETHER = 20;

export interface OrgProgress {
  done: number;
  /** It may grow, as saves lead to objects that were not listed. */
  total: number;
}

/** Examines several objects, some of them perhaps on other threads. The results are parallel to the objects. */
export type Sharing = (
  objects: readonly string[],
  scope: Scope,
  examineHere: (object: string) => Promise<Examined>,
) => Promise<Examined>[];

export interface OrgSurveyOptions {
  scope: Scope;
  /** Read only these, and what their saves lead to. */
  roots?: string[];
  /** Stops the reading. What was read until then is still given. */
  signal?: AbortSignal;
  together?: number;
  /** Takes the place of `together`, for an org that has no requests to share. */
  share?: Sharing;
  onProgress?(progress: OrgProgress): void;
  /** Called for each object. Its overview is let go afterwards. */
  onExamined?(examined: Examined): void;
}

export interface OrgSurvey {
  /** The facts of each listed object and of each that a save leads to, or why it was not read. */
  known: Known;
  /** The objects that have automation. */
  listed: string[];
  /** Why there may be others. */
  skipped: string[];
}

/** Reads every object that has automation. It rejects only if the org cannot be opened. */
export async function surveyOrg(org: Org, options: OrgSurveyOptions): Promise<OrgSurvey> {
  const readers = await org.openMany(`whole org ${options.scope}`, options.signal);
  try {
    const { found, skipped } = options.roots ? { found: [], skipped: [] } : await readers.automated();
    const listed = options.roots ?? found.map(({ name }) => name);
    const inTurn = options.share && !options.roots ? busiestFirst(found) : listed;
    return { known: await new Sweep(readers, options).run(inTurn), listed, skipped };
  } finally {
    await readers.close();
  }
}

/** The object with the most automation tends to take longest. Begun late, it would leave the other threads idle. */
const busiestFirst = (objects: readonly AutomatedObject[]): string[] =>
  objects.toSorted((a, b) => b.triggers + b.others - a.triggers - a.others).map(({ name }) => name);

class Sweep {
  readonly #objects = new Map<string, ObjectFacts | { failure: string }>();
  #total = 0;
  /** A failure that every further object would meet too, such as an expired login. */
  #fatal?: string;

  constructor(
    private readonly readers: ObjectReaders,
    private readonly options: OrgSurveyOptions,
  ) {}

  async run(listed: readonly string[]): Promise<Known> {
    const known = { objects: this.#objects, namespace: this.readers.namespace };
    for (let next = [...listed]; next.length > 0; ) {
      this.#total += next.length;
      this.#report();
      await this.#addAll(next);
      const roots =
        this.options.roots ??
        [...this.#objects.values()].flatMap((read) => ('object' in read ? read.object : []));
      next = unreadIn(
        known,
        OPERATIONS.flatMap((operation) => walk(known, roots, operation)),
      );
    }
    return known;
  }

  /** Empties `objects`, and lets go of each result once it has been used. */
  async #addAll(objects: string[]): Promise<void> {
    const { together = TOGETHER, share, scope } = this.options;
    const shared = share?.([...objects], scope, (object) => this.#examine(object));
    while (objects.length > 0)
      await Promise.all(
        objects.splice(0, shared ? 1 : together).map((name) => this.#add(name, shared?.shift())),
      );
  }

  async #add(object: string, shared?: Promise<Examined>): Promise<void> {
    const read = await this.#read(object, shared).catch((error) => ({ failure: this.#explain(error) }));
    this.#objects.set(nameKey(object, this.readers.namespace), read);
    this.#report();
  }

  async #examine(object: string): Promise<Examined> {
    const { scope, signal } = this.options;
    return examine(await this.readers.open(object), { scope, signal });
  }

  async #read(object: string, shared?: Promise<Examined>): Promise<ObjectFacts | { failure: string }> {
    const { signal, onExamined } = this.options;
    signal?.throwIfAborted();
    if (this.#fatal) return { failure: this.#fatal };
    const examined = await (shared ?? this.#examine(object));
    onExamined?.(examined);
    return examined.facts;
  }

  #explain(error: unknown): string {
    if (this.options.signal?.aborted) return 'The reading was cancelled.';
    if (error instanceof OrgError && error.kind === 'unknown-object')
      return 'The org has no such object, or hides it from you.';
    if (error instanceof OrgError && error.kind !== 'bad-folder' && !isLocal(error))
      this.#fatal = error.message;
    return messageOf(error);
  }

  #report(): void {
    if (!this.options.signal?.aborted)
      this.options.onProgress?.({ done: this.#objects.size, total: this.#total });
  }
}
