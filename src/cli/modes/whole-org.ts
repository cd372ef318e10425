import type { WholeOrg } from '../../documents/whole-org.ts';
import { countOnce } from '../../findings/count-once.ts';
import { FolderOrg } from '../../project/folder-org.ts';
import { buildWholeOrg } from '../../whole-org/build.ts';
import { orgGaps } from '../../whole-org/columns.ts';
import { orgToMarkdown } from '../../whole-org/markdown.ts';
import { orgToMermaid } from '../../whole-org/mermaid.ts';
import { exported } from '../formats/exported.ts';
import { html, storeFor } from '../formats/html.ts';
import { json } from '../formats/json.ts';
import { sarif } from '../formats/sarif.ts';
import { text } from '../formats/text.ts';
import { GATE_FLAGS, Gate } from '../gate.ts';
import { orgReport } from '../org-report.ts';
import { amongThreads, threadCount } from '../threads/share.ts';
import type { Mode } from './mode.ts';

export const wholeOrg: Mode<WholeOrg> = {
  usage: 'FOLDER',
  help: 'every object that has automation, and all findings',
  flags: [...GATE_FLAGS, 'threads'],
  formats: [
    text(orgReport),
    json,
    exported('markdown', orgToMarkdown),
    exported('mermaid', orgToMermaid),
    sarif,
    html,
  ],
  matches: ({ operands }) => operands.length === 1,
  async read({ operands: [folder = ''], flags }, { showProgress, threadEntry }) {
    const threads = threadCount(flags);
    const org = new FolderOrg(folder);
    const gate = new Gate(org, flags);
    const store = storeFor(flags, org, gate);
    const document = await buildWholeOrg(org, {
      share: amongThreads(org, threads, threadEntry),
      onProgress: ({ done, total }) => showProgress?.(`Read ${done} of ${total} objects`),
      ...store?.filling,
      review: (raised) => gate.review(raised, countOnce),
    });
    await store?.addWholeOrg(document);
    const unread = document.objects.flatMap(({ state, object }) => (state === 'not-read' ? object : []));
    return {
      document,
      org,
      stored: store?.finish(),
      gaps: [...orgGaps(document), ...gate.remarks()],
      verdict: gate.verdict(document, unread),
    };
  },
};
