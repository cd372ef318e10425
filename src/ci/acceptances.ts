import type { Finding } from '../documents/finding.ts';
import type { FolderPlaces, OpenFile } from '../project/folder-places.ts';
import { type AcceptMark, MARK, marksInText } from './accept-mark.ts';
import { marksInApex } from './apex-marks.ts';
import { RULE_NAMES } from './rule-help.ts';

/** Finds the marks that accept findings, in the files that their paths pass through. */
export class Acceptances {
  readonly #byFile = new Map<OpenFile, AcceptMark[]>();

  constructor(private readonly places: FolderPlaces) {}

  /** A mark at any stop of its path accepts a finding. The one nearest to the fault gives the reason. */
  of({ rule, path }: Finding): AcceptMark | undefined {
    const marks = path.flatMap(({ source }) => {
      const place = source && this.places.find(source);
      return place
        ? this.#in(place.file).filter(({ from, to }) => from <= place.line && place.line <= to)
        : [];
    });
    return marks.findLast(({ rules }) => rules.includes(rule));
  }

  /** The marks met so far that name no rule, one sentence each. */
  mistakes(shown: (path: string) => string): string[] {
    return [...this.#byFile].flatMap(([{ path }, marks]) =>
      marks.flatMap(({ rules, from }) =>
        rules
          .filter((rule) => !RULE_NAMES.includes(rule))
          .map(
            (rule) =>
              `${shown(path)}, line ${from}: ${MARK} ${rule ? `names "${rule}", which is no rule` : 'names no rule'}. Write, for example, "${MARK} soql-in-loop: the reason".`,
          ),
      ),
    );
  }

  #in(file: OpenFile): AcceptMark[] {
    const marks = this.#byFile.get(file) ?? marksIn(file);
    this.#byFile.set(file, marks);
    return marks;
  }
}

function marksIn({ text, outline }: OpenFile): AcceptMark[] {
  if (!text.toLowerCase().includes(MARK)) return [];
  if (!outline) return marksInApex(text);
  return outline.flatMap(({ description = '', from, to }) => marksInText(description, from, to));
}
