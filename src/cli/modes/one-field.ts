import type { FieldReport } from '../../documents/field.ts';
import { buildFieldReport } from '../../fields/build.ts';
import { fieldToMarkdown } from '../../fields/markdown.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { UsageError } from '../arguments.ts';
import { fieldText } from '../field-report.ts';
import { exported } from '../formats/exported.ts';
import { json } from '../formats/json.ts';
import { text } from '../formats/text.ts';
import { amongThreads, threadCount } from '../threads/share.ts';
import type { Mode } from './mode.ts';

const FIELD = /^([a-z]\w{0,254})\.([a-z]\w{0,254})$/i;

export const oneField: Mode<FieldReport> = {
  usage: 'FOLDER OBJECT.FIELD',
  help: 'everything that can set a field during a save of any object',
  flags: ['all', 'threads'],
  formats: [text(fieldText), json, exported('markdown', fieldToMarkdown)],
  matches: ({ operands }) => operands.length === 2 && operands[1]?.includes('.') === true,
  async read({ operands: [folder = '', name = ''], flags }, { showProgress, threadEntry }) {
    const [, object, field] = FIELD.exec(name.trim()) ?? [];
    if (!object || !field)
      throw new UsageError("Give an object's and a field's API names, such as Case.Status.");
    const threads = threadCount(flags);
    const org = new FolderOrg(folder);
    const document = await buildFieldReport(
      org,
      { object, field },
      {
        scope: 'facts',
        share: amongThreads(org, threads, threadEntry),
        onProgress: ({ done, total }) => showProgress?.(`Read ${done} of ${total} objects`),
      },
    );
    return { document, org, gaps: [...(document.note ? [document.note] : []), ...document.outside.unread] };
  },
};
