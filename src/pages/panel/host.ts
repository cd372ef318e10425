// All that the panel needs from the page around it. Nothing else in it may use the extension's APIs or the worker.
import type { Cascade } from '../../documents/cascade.ts';
import type { Item } from '../../documents/item.ts';
import type { LogDocument } from '../../documents/log.ts';
import type { Overview } from '../../documents/overview.ts';
import type { SourceRef } from '../../documents/tree.ts';
import type { WholeOrg } from '../../documents/whole-org.ts';
import type { FieldFacts } from '../../fields/field-facts.ts';
import type { OwnFields } from '../../fields/read.ts';
import type { Log } from '../../logs/read-log.ts';
import type { RecentLogs } from '../../org/live/live-logs.ts';
import type { OrgObject } from '../../org/objects.ts';
import type { Progress } from '../../overview/progress.ts';
import type { SelfCheck } from '../../self-check/result.ts';
import type { Highlighted } from '../../shared/highlight.ts';
import type { Place } from '../../shared/panel-place.ts';
import type { OrgPlan } from '../../whole-org/plan.ts';
import type { OrgProgress } from '../../whole-org/survey-org.ts';

/** Something that is set up rather than coded. */
export interface Described {
  /** Such as "Update Records". */
  kind: string;
  title: string;
  details: Item['details'];
}

/** What stands at a place. It is empty if a managed package hides the code. */
export interface Source {
  lines?: Highlighted[][];
  /** The lines are a managed class's signatures, not its code. */
  stub?: true;
  described?: Described;
  /** The Setup page of what is described. */
  setupPath?: string;
  /** Why there is nothing to describe. */
  missing?: string;
}

export interface OrgLogs {
  recent(): Promise<RecentLogs>;
  read(id: string): Promise<Log>;
  /** The document with its `comparison`, by the org's source of today. */
  compare(log: LogDocument): Promise<LogDocument>;
}

/** The questions that views ask of an org. Each answer is plain data, so it can also be stored ahead of time. */
export interface Session {
  /** Where the org's pages are. */
  pageOrigin: string;
  objects(): Promise<OrgObject[]>;
  overview(object: string, onProgress: (progress: Progress) => void): Promise<Overview>;
  cascade(object: string, onProgress: (cascade: Cascade) => void, signal: AbortSignal): Promise<Cascade>;
  source(at: SourceRef): Promise<Source>;
  /** What reading the whole org would take. Nothing if it has been read ahead of time. */
  orgPlan(): Promise<OrgPlan | undefined>;
  wholeOrg(onProgress: (progress: OrgProgress) => void): Promise<WholeOrg>;
  /** The fields of the object whose overview this session was asked for, and what its own saves do to them. */
  ownFields(): Promise<OwnFields>;
  fieldFacts(onProgress: (progress: OrgProgress) => void): Promise<FieldFacts>;
  /** Has a reading of the whole org answer with what it has so far, and keep that in the cache. */
  stop(): void;
  /** Only from a live org. */
  logs?: OrgLogs;
  /** Only from a live org. Its progress runs from 0 to 1. */
  check?(onProgress: (share: number) => void): Promise<SelfCheck>;
}

/** An object's overview as this login last saw it. */
export interface LastOverview {
  overview?: Overview;
  replace(overview: Overview | undefined): void;
}

export interface Host {
  /** `closed` ends the session and all its work. */
  connect(closed: AbortSignal): Promise<Session>;
  /** Only for a live org, though it asks the org nothing. */
  lastOverview?(object: string): Promise<LastOverview | undefined>;
  /** Lets a reload show the same place. */
  remember(place: Place): void;
  /** The answers were stored ahead of time, as in the HTML report, so reading again changes nothing. */
  isStored?: true;
  /** The name of the folder that was read, where there is no org. */
  project?: string;
  /** The logo's address, where the extension's files are out of reach. */
  logo?: string;
  /** Present in the drawer on a Setup page. */
  drawer?: { pageOrigin: string; close(): void; openInTab(place: Place): void };
}
