import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cascadeOf } from '../cascade/build.ts';
import type { Finding, Reviewed } from '../documents/finding.ts';
import type { Overview } from '../documents/overview.ts';
import type { SourceRef } from '../documents/tree.ts';
import type { WholeOrg } from '../documents/whole-org.ts';
import { fieldFactsOf, readOwnFields } from '../fields/read.ts';
import { visibleBody } from '../org/apex-library.ts';
import { compareNames, nameKey } from '../org/names.ts';
import type { OrgObject } from '../org/objects.ts';
import type { Examined } from '../overview/assemble.ts';
import type { FolderOrg } from '../project/folder-org.ts';
import type { OrgSurvey } from '../whole-org/survey-org.ts';
import {
  FIELD_FACTS_KEY,
  objectKey,
  SOURCE_MEGABYTES,
  type Stored,
  type StoredSource,
  sourceKey,
  WHOLE_ORG_KEY,
} from './stored.ts';

/** The names under which the documents hold a `SourceRef`. */
const PLACES = ['at', 'declaration', 'source'];

const pack = (json: string) => gzipSync(json).toString('base64');

/** Gathers the answers for an HTML report. Each is packed at once, so that a large org's overviews need not stay in memory. */
export class ReportStore {
  readonly #answers: Stored['answers'] = {};
  #survey: OrgSurvey = { known: { objects: new Map() }, listed: [], skipped: [] };
  /** Each object that can be opened, with those that it is saved as. */
  readonly #objects = new Map<string, OrgObject & { savedAs: string[] }>();
  readonly #ofFindings = new Map<string, SourceRef>();
  readonly #ofTrees = new Map<string, SourceRef>();

  constructor(
    private readonly org: FolderOrg,
    private readonly review: (findings: Finding[]) => Reviewed,
    private readonly sourceLimit = SOURCE_MEGABYTES * 2 ** 20,
  ) {}

  /** The options with which a reading of the org fills the store. */
  readonly filling = {
    onExamined: ({ overview }: Examined) => this.addOverview(overview),
    onSurveyed: (survey: OrgSurvey) => {
      this.#survey = survey;
    },
  };

  addOverview(overview: Overview): void {
    const { object, label, savedAs = [object], triggers, classes } = overview;
    this.#objects.set(object, { name: object, label, savedAs });
    this.#addReviewed(objectKey('overview', object, this.org.namespace), overview);
    for (const { name, namespace } of triggers)
      this.#note({ kind: 'trigger', name, namespace, line: 1 }, this.#ofTrees);
    for (const { name, namespace } of classes)
      this.#note({ kind: 'class', name, namespace, line: 1 }, this.#ofTrees);
  }

  /** Only now can fields be answered, since a save of any object may set one. */
  async addWholeOrg(whole: WholeOrg): Promise<void> {
    this.#addWithFindings(WHOLE_ORG_KEY, whole);
    this.#add(FIELD_FACTS_KEY, await fieldFactsOf(this.#survey, this.org));
    const { objects, namespace } = this.#survey.known;
    for (const { name } of this.#objects.values()) {
      const read = objects.get(nameKey(name, namespace));
      const own = await readOwnFields(this.org, name, read && 'turns' in read ? [read] : []);
      this.#add(objectKey('fields', name, namespace), own);
    }
  }

  /** `object` is the one that the report opens on. Without it, it opens on the whole org. */
  finish(object = ''): Stored {
    const { namespace } = this.org;
    const objects = [...this.#objects.values()].sort((a, b) => compareNames(a.label, b.label));
    for (const { name, savedAs } of objects)
      this.#addReviewed(objectKey('cascade', name, namespace), cascadeOf(this.#survey.known, savedAs));
    const leftOut = this.#addSources();
    return {
      project: basename(resolve(this.org.root)),
      start: { object, operation: 'insert', view: object ? undefined : 'org' },
      namespace,
      objects: objects.map(({ name, label }) => ({ name, label })),
      answers: this.#answers,
      leftOut,
    };
  }

  #addSources(): string[] {
    const leftOut: string[] = [];
    let room = this.sourceLimit;
    for (const [key, at] of new Map([...this.#ofFindings, ...this.#ofTrees])) {
      const json = JSON.stringify(this.#sourceAt(at));
      if (json.length > room) leftOut.push(key);
      else {
        room -= json.length;
        this.#answers[key] = pack(json);
      }
    }
    return leftOut;
  }

  #sourceAt(at: SourceRef): StoredSource {
    if (at.kind !== 'class' && at.kind !== 'trigger') return this.org.part(at);
    const text = this.org.places.find(at)?.file.text;
    return text === undefined
      ? { missing: 'The source does not hold it.' }
      : { code: { body: visibleBody(text) } };
  }

  #addReviewed(key: string, answer: Reviewed): void {
    this.#addWithFindings(key, { ...answer, ...this.review(answer.findings) });
  }

  #addWithFindings(key: string, answer: Reviewed): void {
    for (const { source } of answer.findings.flatMap(({ path }) => path))
      if (source) this.#note(source, this.#ofFindings);
    this.#add(key, answer);
  }

  #add(key: string, answer: object): void {
    const json = JSON.stringify(answer, (name, value) => {
      if (PLACES.includes(name) && value?.kind) this.#note(value, this.#ofTrees);
      return value;
    });
    this.#answers[key] = pack(json);
  }

  #note(at: SourceRef, among: Map<string, SourceRef>): void {
    among.set(sourceKey(at), at);
  }
}
