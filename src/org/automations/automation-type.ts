import type { SaveStepName } from '../../documents/item.ts';
import type { MetadataFiles } from '../files/metadata-files.ts';
import type { Api } from '../live/api.ts';
import type { OrgObject } from '../objects.ts';
import type { Automation } from './automation.ts';

export interface Subject {
  object: OrgObject;
  /**
   * It is one of several objects whose saves are followed. Inactive automation may then be left out, and lists are
   * asked of the whole org, so that all the objects share them.
   */
  activeOnly?: boolean;
  /** Says why something is missing from the result, which is otherwise taken as complete. */
  skipped(reason: string): void;
}

/** One kind of declarative automation, and how to read it from each kind of org. */
export interface AutomationType {
  /** The steps that are unreadable if it is. */
  steps: SaveStepName[];
  fromFolder(folder: MetadataFiles, subject: Subject): Automation[];
  fromApi(api: Api, subject: Subject): Promise<Automation[]>;
}
