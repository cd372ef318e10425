import { relative, resolve } from 'node:path';
import { Acceptances } from '../ci/acceptances.ts';
import { type Baseline, readBaseline } from '../ci/read-baseline.ts';
import { review } from '../ci/review.ts';
import type { Finding, Reviewed } from '../documents/finding.ts';
import { plural } from '../overview/export/plural.ts';
import type { FolderOrg } from '../project/folder-org.ts';
import { UsageError } from './arguments.ts';
import type { Flags } from './flags.ts';

export const GATE_FLAGS = ['fail-on', 'baseline'] as const;

/** What a build asks of the findings. Its flags are checked at once, since reading an org takes a while. */
export class Gate {
  readonly #acceptances: Acceptances;
  readonly #baseline?: Baseline;
  readonly #failOn?: string;

  constructor(
    private readonly org: FolderOrg,
    private readonly flags: Flags,
  ) {
    this.#failOn = flags['fail-on']?.toLowerCase();
    if (this.#failOn && this.#failOn !== 'warning' && this.#failOn !== 'note')
      throw new UsageError(`--fail-on takes warning or note, not ${flags['fail-on']}.`);
    this.#acceptances = new Acceptances(org.places);
    this.#baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline);
  }

  review(raised: readonly Finding[], join?: Parameters<typeof review>[2]): Reviewed {
    return review(raised, { acceptances: this.#acceptances, baseline: this.#baseline }, join);
  }

  /** What went amiss in the review, one line each. */
  remarks(): string[] {
    const partial = `${this.flags.baseline} was printed with --baseline, so it lacks the older findings. Make it again without.`;
    return [
      ...this.#acceptances.mistakes((path) => relative(resolve(this.org.root), path)),
      ...(this.#baseline?.isPartial ? [partial] : []),
    ];
  }

  /** Why the build fails, if it does. `unread` names the objects of whose findings nothing is known. */
  verdict({ findings }: Reviewed, unread: readonly string[] = []): string | undefined {
    if (!this.#failOn) return undefined;
    const warnings = findings.filter(({ severity }) => severity === 'warning').length;
    const notes = this.#failOn === 'note' ? findings.length - warnings : 0;
    const fresh = this.#baseline ? 'new ' : '';
    const causes = [
      warnings > 0 && plural(warnings, `${fresh}warning`),
      notes > 0 && plural(notes, `${fresh}note`),
      unread.length > 0 && `${plural(unread.length, 'object')} not read`,
    ].filter(Boolean);
    return causes.length > 0 ? `Failed by --fail-on ${this.#failOn}: ${causes.join(', ')}.` : undefined;
  }
}
