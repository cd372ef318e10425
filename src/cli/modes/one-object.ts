import { buildWithCascade } from '../../cascade/build.ts';
import type { Overview } from '../../documents/overview.ts';
import { storeAround } from '../../html-report/around-object.ts';
import { buildOverview } from '../../overview/build.ts';
import { gapsIn } from '../../overview/export/gaps.ts';
import { toMarkdown } from '../../overview/export/markdown.ts';
import { toMermaid } from '../../overview/export/mermaid.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { exported } from '../formats/exported.ts';
import { html, storeFor } from '../formats/html.ts';
import { json } from '../formats/json.ts';
import { sarif } from '../formats/sarif.ts';
import { text } from '../formats/text.ts';
import { GATE_FLAGS, Gate } from '../gate.ts';
import { report } from '../report.ts';
import type { Mode } from './mode.ts';

export const oneObject: Mode<Overview> = {
  usage: 'FOLDER OBJECT',
  help: 'everything that runs when a record is saved, in order',
  flags: ['cascade', 'all', ...GATE_FLAGS],
  formats: [
    text(report),
    json,
    exported('markdown', toMarkdown),
    exported('mermaid', toMermaid),
    sarif,
    html,
  ],
  matches: ({ operands }) => operands.length === 2,
  async read({ operands: [folder = '', object = ''], flags }) {
    const org = new FolderOrg(folder);
    const gate = new Gate(org, flags);
    const overview = await (flags.cascade ? buildWithCascade : buildOverview)(org, object);
    const document = { ...overview, ...gate.review(overview.findings) };
    const store = storeFor(flags, org, gate);
    const stored = store && (await storeAround(org, overview, store));
    return {
      document,
      org,
      stored,
      gaps: [...gapsIn(document), ...gate.remarks()],
      verdict: gate.verdict(document),
    };
  },
};
