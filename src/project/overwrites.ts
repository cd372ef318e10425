import { compareNames, lower } from '../org/names.ts';

const MOST_NOTICES = 20;

interface Copy {
  path: string;
}

/** A copy that was passed over. */
export interface Overwritten {
  key: string;
  /** The file that counts. */
  path: string;
  notice: string;
  /** That file has been read, so it may bear on the result. */
  isRead?: boolean;
}

/** Keeps the last of the components that share a name, as a deployment does, and remembers what it passed over. */
export class Overwrites {
  readonly #noted = new Map<string, Overwritten>();

  constructor(private readonly shown: (path: string) => string) {}

  /** `copies` are in the order of deployment. */
  lastOfEach<Value extends Copy>(copies: readonly Value[], nameOf: (copy: Value) => string): Value[] {
    const last = new Map(copies.map((copy) => [lower(nameOf(copy)), copy]));
    for (const copy of copies) {
      const { path } = last.get(lower(nameOf(copy))) ?? copy;
      if (path === copy.path) continue;
      const notice = `${nameOf(copy)} is in both ${this.shown(copy.path)} and ${this.shown(path)}. The second counts.`;
      this.adopt([{ key: `${copy.path} ${nameOf(copy)}`, path, notice }]);
    }
    return [...last.values()];
  }

  all(read: ReadonlySet<string>): Overwritten[] {
    return [...this.#noted.values()].map((one) => ({ ...one, isRead: one.isRead || read.has(one.path) }));
  }

  /** Takes in what another reader of the same folder has found. */
  adopt(found: readonly Overwritten[]): void {
    for (const one of found) if (!this.#noted.get(one.key)?.isRead) this.#noted.set(one.key, one);
  }

  /** Those about files that were read come first, in case there are too many to list. */
  notices(read: ReadonlySet<string>): string[] {
    const all = this.all(read).sort(
      (a, b) => Number(b.isRead) - Number(a.isRead) || compareNames(a.key, b.key),
    );
    const more = all.length - MOST_NOTICES;
    const listed = all.map(({ notice }) => notice);
    return more > 1
      ? [...listed.slice(0, MOST_NOTICES), `${more} more components are in two files.`]
      : listed;
  }
}
