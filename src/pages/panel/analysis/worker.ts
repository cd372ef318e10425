// Reads and analyses the org off the page's thread. It has no extension APIs, so requests and the cache go through the page.
import { expose } from 'comlink';
import { buildCascade } from '../../../cascade/build.ts';
import type { Cascade } from '../../../documents/cascade.ts';
import type { LogDocument } from '../../../documents/log.ts';
import type { Overview } from '../../../documents/overview.ts';
import type { SourceRef } from '../../../documents/tree.ts';
import type { ObjectFacts } from '../../../facts/work.ts';
import { readFieldFacts, readOwnFields } from '../../../fields/read.ts';
import { type CacheStore, cacheOver } from '../../../org/live/cache.ts';
import { LiveOrg } from '../../../org/live/live-org.ts';
import type { Part } from '../../../org/live/live-parts.ts';
import type { Transport } from '../../../org/live/transport.ts';
import { outcomeOf } from '../../../org-door/outcome.ts';
import { buildOverview } from '../../../overview/build.ts';
import type { Progress } from '../../../overview/progress.ts';
import { buildWholeOrg } from '../../../whole-org/build.ts';
import { planOrg } from '../../../whole-org/plan.ts';
import type { OrgProgress } from '../../../whole-org/survey-org.ts';
import { describePart } from './described.ts';
import { type Relay, transportOver } from './relay.ts';
import { readCode } from './source.ts';

export class OrgReader {
  readonly #transport: Transport;
  readonly #org: LiveOrg;
  readonly #stopped = new AbortController();
  /** A flow's elements are opened one after another, and it is read once for all of them. */
  readonly #parts = new Map<string, Part>();
  #following = new AbortController();
  /** The session's overview and the facts behind it, so that its fields need no second trace. */
  readonly #overview = Promise.withResolvers<Overview>();
  readonly #facts: ObjectFacts[] = [];

  constructor(relay: Relay, cacheStore: CacheStore) {
    this.#transport = transportOver(relay);
    this.#org = new LiveOrg(this.#transport, { cache: cacheOver(cacheStore) });
    // A failure is reported to whoever asked for the overview.
    this.#overview.promise.catch(() => {});
  }

  overview(object: string, onProgress: (progress: Progress) => void) {
    const options = {
      onProgress: sparingly(onProgress),
      onFacts: (facts: ObjectFacts) => this.#facts.push(facts),
    };
    const overview = this.#org.objectBehind(object).then((name) => buildOverview(this.#org, name, options));
    this.#overview.resolve(overview);
    return outcomeOf(overview);
  }

  cascade(object: string, onProgress: (cascade: Cascade) => void) {
    this.#following = new AbortController();
    const { signal } = this.#following;
    return outcomeOf(
      buildCascade(this.#org, object, { signal, onProgress: (cascade) => onProgress(cascade) }),
    );
  }

  stopCascade() {
    this.#following.abort();
  }

  objects() {
    return outcomeOf(this.#org.objects());
  }

  orgPlan() {
    return outcomeOf(planOrg(this.#org));
  }

  wholeOrg(onProgress: (progress: OrgProgress) => void) {
    return outcomeOf(buildWholeOrg(this.#org, { onProgress, signal: this.#stopped.signal }));
  }

  ownFields() {
    return outcomeOf(
      this.#overview.promise.then(({ object }) => readOwnFields(this.#org, object, this.#facts)),
    );
  }

  fieldFacts(onProgress: (progress: OrgProgress) => void) {
    return outcomeOf(readFieldFacts(this.#org, { onProgress, signal: this.#stopped.signal }));
  }

  stop() {
    this.#stopped.abort();
  }

  recentLogs() {
    return outcomeOf(this.#org.recentLogs());
  }

  readLog(id: string) {
    return outcomeOf(import('../log/org-work.ts').then(({ readFromOrg }) => readFromOrg(this.#org, id)));
  }

  compareLog(log: LogDocument) {
    return outcomeOf(
      import('../log/org-work.ts').then(({ compareWithOrg }) => compareWithOrg(this.#org, log)),
    );
  }

  check(onProgress: (share: number) => void) {
    return outcomeOf(
      import('../../../self-check/check-org.ts').then(({ checkOrg }) =>
        checkOrg(this.#transport, { onProgress: (share) => onProgress(share) }),
      ),
    );
  }

  source(at: SourceRef) {
    return outcomeOf(
      at.kind === 'class' || at.kind === 'trigger' ? readCode(this.#org, at) : this.#describe(at),
    );
  }

  async #describe(at: SourceRef) {
    const key = `${at.kind} ${at.name}`;
    const part = this.#parts.get(key) ?? (await this.#org.part(at));
    this.#parts.set(key, part);
    return describePart(part, at);
  }
}

/** Each report copies the whole overview to the page, so a burst sends only its last, and none just before the result. */
function sparingly(report: (progress: Progress) => void): (progress: Progress) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (progress) => {
    clearTimeout(timer);
    if (progress.done < progress.total) timer = setTimeout(() => report(progress));
  };
}

expose(OrgReader);
