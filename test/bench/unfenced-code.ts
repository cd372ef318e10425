// npx tsx test/bench/unfenced-code.ts [--code] [--prose] [--count N] [--list] FOLDER…
// How much real code changes with no offer of "Format as code", and how much real prose gets that offer.
import { parseArgs } from 'node:util';
import { JSDOM } from 'jsdom';
import { codeSamples, proseSamples } from './unfenced-samples.ts';

const { window } = new JSDOM('');
Object.assign(globalThis, { window, document: window.document, Node: window.Node });
// DOMPurify looks for the window as it loads.
const { FORUM } = await import('../../src/markdown/site-markup.ts');
const { toHtml } = await import('../../src/markdown/to-html.ts');
const { textOf } = await import('../../src/markdown/plain-text.ts');
const { findEndangeredCode } = await import('../../src/markdown/unfenced/endangered.ts');
const { formatAsCode } = await import('../../src/markdown/unfenced/format-as-code.ts');

const flag = { type: 'boolean' };
const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { code: flag, prose: flag, list: flag, count: { type: 'string', default: '100' } },
});

/** Blank lines, spaces at line ends and the indentation that all lines share do not count. */
function normalised(text) {
  const lines = text.replace(/[\t\u00a0]/g, (space) => (space === '\t' ? '    ' : ' ')).split('\n');
  const filled = lines.map((line) => line.trimEnd()).filter(Boolean);
  const shared = Math.min(...filled.map((line) => line.search(/\S/)));
  return filled.map((line) => line.slice(shared)).join('\n');
}

const arrives = (text, source, rules) =>
  normalised(textOf(toHtml({ source, kept: {}, rules }, FORUM).html)) === normalised(text);
const share = (part, all) => `${part.length} (${((100 * part.length) / all.length).toFixed(2)}%)`;

function measureCode() {
  const samples = codeSamples(folders, Number(values.count)).map((sample) => {
    const { text } = sample;
    const found = findEndangeredCode({ source: text, kept: {} });
    const changes = !arrives(text, text);
    const isSilent = changes && found.length === 0;
    const staysChanged = changes && !isSilent && !arrives(text, formatAsCode(text, found));
    if (values.list && (isSilent || staysChanged))
      console.log(`--- ${isSilent ? 'silent' : 'left'}\n${text}`);
    return { ...sample, changedBefore: !arrives(text, text, 1), changes, isSilent, staysChanged };
  });
  const groups = [
    ...[...new Set(samples.map(({ language }) => language))].map((name) => [
      name,
      (s) => s.language === name,
    ]),
    ['Single lines', ({ isBlock }) => !isBlock],
    ['Blocks', ({ isBlock }) => isBlock],
    ['All', () => true],
    ['All but the insides of comments', ({ isInComment }) => !isInComment],
  ];
  console.log(
    '| Code | Samples | Changed by the rules of 0.1 | Changed | With no offer | Still after the offer |',
  );
  for (const [name, belongs] of groups) {
    const group = samples.filter(belongs);
    const shares = ['changedBefore', 'changes', 'isSilent', 'staysChanged'].map((fact) =>
      share(
        group.filter((sample) => sample[fact]),
        group,
      ),
    );
    console.log(`| ${[name, group.length, ...shares].join(' | ')} |`);
  }
}

function measureProse() {
  const sections = proseSamples(folders);
  const offered = sections.filter((source) => {
    const found = findEndangeredCode({ source, kept: {} });
    for (const { first, last } of values.list ? found.slice(0, 1) : [])
      console.log(
        `--- offered\n${source
          .split('\n')
          .slice(first, last + 1)
          .join('\n')}`,
      );
    return found.length > 0;
  });
  console.log(`Of ${sections.length} sections of prose, ${share(offered, sections)} get the offer.`);
}

if (values.code) measureCode();
if (values.prose) measureProse();
