import type { Stored } from '../../html-report/stored.ts';
import type { FolderOrg } from '../../project/folder-org.ts';
import type { Flags } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export interface Printing {
  terminal: Terminal;
  flags: Flags;
  /** The folder that the document tells of. */
  org?: FolderOrg;
  /** Why parts of the document are missing. */
  gaps: readonly string[];
  /** What the HTML report shows, if that is the format. */
  stored?: Stored;
}

/** One way to print a document. */
export interface OutputFormat<Document> {
  /** As `--format` takes it. */
  name: string;
  /** Ends with a line break. */
  write(document: Document, printing: Printing): string | Promise<string>;
}
