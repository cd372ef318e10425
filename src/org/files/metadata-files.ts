import type { Metadata } from '../metadata.ts';
import type { PartType } from './part-types.ts';

export interface SourceFile {
  /** The file's name without its suffix. */
  name: string;
  path: string;
  /** Its place in the order of deployment. */
  order: number;
}

export interface Component {
  name: string;
  metadata: Metadata;
}

export interface ObjectPart extends Component {
  object: string;
}

export interface Search {
  /** Told of each file that cannot be read. */
  skipped(reason: string): void;
  /** Saves parsing the files that cannot matter. */
  mentioning?: string;
}

/** A project's files, as each kind of automation reads them. `src/project/` gives them from a folder or a zip. */
export interface MetadataFiles {
  readonly namespace?: string;
  files(suffix: string): readonly SourceFile[];
  components(files: readonly SourceFile[], search: Search): Component[];
  parts(type: PartType, object: string | undefined, search: Search): ObjectPart[];
  sameObject(a: string | undefined, b: string): boolean;
}
