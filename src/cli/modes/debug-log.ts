import { createReadStream, statSync } from 'node:fs';
import { BadLog } from '../../logs/bad-log.ts';
import { type Log, readLog } from '../../logs/read-log.ts';
import { compareWithSource } from '../../logs/source/compare.ts';
import { OrgError } from '../../org/org-error.ts';
import { buildOverview } from '../../overview/build.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { UsageError } from '../arguments.ts';
import { printJson } from '../formats/json.ts';
import { text } from '../formats/text.ts';
import { logReport } from '../log-report.ts';
import type { Mode } from './mode.ts';

export const debugLog: Mode<Log> = {
  usage: '[FOLDER] --log FILE',
  help: 'what did run in a debug log, and how that compares with the source',
  flags: ['log'],
  formats: [text(logReport), { name: 'json', write: ({ document }) => printJson(document) }],
  matches: ({ flags }) => flags.log !== undefined,
  async read({ operands: [folder, surplus], flags: { log: path = '' } }) {
    if (surplus) throw new UsageError('With --log, give at most a folder, and no object.');
    const log = await readLogAt(path);
    if (!folder) return { document: log, gaps: [] };
    const org = new FolderOrg(folder);
    const document = await compareWithSource(log.document, {
      objects: () => org.objects(),
      overview: (object) => buildOverview(org, object),
      classes: (names) => org.library().classes(names),
    });
    return { document: { ...log, document }, org, gaps: document.comparison?.gaps ?? [] };
  },
};

async function readLogAt(path: string): Promise<Log> {
  try {
    if (path === '-') return await readLog({ chunks: process.stdin });
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) throw new BadLog(stats ? 'It is a folder.' : 'There is no such file.');
    return await readLog({ size: stats.size, chunks: createReadStream(path) });
  } catch (error) {
    const cause = error instanceof BadLog ? error.message : String(error);
    throw new OrgError(
      'bad-log',
      `${path === '-' ? 'Standard input' : path} cannot be read as a log. ${cause}`,
    );
  }
}
