import { readFileSync } from 'node:fs';
import { reportPage } from '../../html-report/page.ts';
import { ReportStore } from '../../html-report/store.ts';
import { SOURCE_MEGABYTES, type Stored } from '../../html-report/stored.ts';
import { plural } from '../../overview/export/plural.ts';
import type { FolderOrg } from '../../project/folder-org.ts';
import type { Flags } from '../flags.ts';
import type { Gate } from '../gate.ts';
import type { OutputFormat } from './format.ts';

/** The build puts these beside the command. */
const built = (name: string) => readFileSync(new URL(`report/${name}`, import.meta.url), 'utf8');

export const html: OutputFormat<object> = {
  name: 'html',
  write(_, { stored }) {
    if (!stored) throw new Error('nothing was stored for the report');
    return reportPage(stored, {
      script: built('page.js'),
      style: built('page.css'),
      licences: built('THIRD-PARTY-LICENSES.txt'),
    });
  },
};

/** A mode that has this format fills the store as it reads. No other format needs one. */
export function storeFor({ format }: Flags, org: FolderOrg, gate: Gate): ReportStore | undefined {
  return format?.toLowerCase() === html.name
    ? new ReportStore(org, (findings) => gate.review(findings))
    : undefined;
}

export function leftOutOf(stored: Stored | undefined): string[] {
  if (!stored?.leftOut.length) return [];
  return [
    `The report holds at most ${SOURCE_MEGABYTES} MB of source, so it lacks that of ${plural(stored.leftOut.length, 'component')}.`,
  ];
}
