import type { Stored } from '../../html-report/stored.ts';
import type { FolderOrg } from '../../project/folder-org.ts';
import type { Arguments } from '../arguments.ts';
import type { FlagName } from '../flags.ts';
import type { OutputFormat } from '../formats/format.ts';
import type { Terminal } from '../terminal.ts';

export interface Surroundings extends Terminal {
  /** The script that a further thread runs. Without it, all work is done on this one. */
  threadEntry?: URL;
}

export interface ModeResult<Document> {
  /** What `--json` prints, and what the other formats are made from. */
  document: Document;
  /** The folder that was read. Its notices go to standard error. */
  org?: FolderOrg;
  /** Why parts of the document are missing, one line each, for standard error. */
  gaps: string[];
  /** Why `--fail-on` fails the build. */
  verdict?: string;
  /** All that the HTML report shows, which is more than the document. Only for that format. */
  stored?: Stored;
}

/** One kind of question that the command answers. */
export interface Mode<Document extends object = object> {
  /** Its arguments, such as `FOLDER OBJECT`. */
  usage: string;
  /** What it shows, for the help. */
  help: string;
  /** Those that it takes beyond the common ones. */
  flags: readonly FlagName[];
  formats: readonly OutputFormat<Document>[];
  matches(given: Arguments): boolean;
  /** The message of an `OrgError` or a `UsageError` is shown as it is. */
  read(given: Arguments, surroundings: Surroundings): Promise<ModeResult<Document>>;
}
