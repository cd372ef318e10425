// Real code and real prose, as someone might put them in a post.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { marked } from 'marked';

const FILES = { Apex: /\.(cls|trigger)$/, Visualforce: /\.(page|component)$/, XML: /\.(xml|object)$/ };
const FORMULA = /<(formula|errorConditionFormula)>([^<]+)</g;
const QUERY = /\[\s*(SELECT\s[^[\]]+)\]/gi;

/** The same sequence on every run. */
function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

function textsIn(folder, name) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && name.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path) =>
      readFileSync(path, 'utf8')
        .replace(/^\ufeff/, '')
        .replace(/\r\n?/g, '\n'),
    );
}

function sourcesIn(folder) {
  const [apex, visualforce, xml] = Object.values(FILES).map((name) => textsIn(folder, name));
  const found = (texts, pattern) =>
    texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match.at(-1)));
  return {
    Apex: apex,
    SOQL: found(apex, QUERY),
    Formulas: found(xml, FORMULA).map((formula) => parseXml(`<f>${formula}</f>`).root.text),
    Visualforce: visualforce,
    XML: xml,
  };
}

/** From each folder and language, up to `count` single lines and as many blocks of 2 to 15 lines that start anywhere. */
export function codeSamples(folders, count) {
  const samples = new Map();
  const below = randomBelow(11);
  for (const [language, texts] of folders.flatMap((folder) => Object.entries(sourcesIn(folder)))) {
    for (let index = 0; index < 2 * count && texts.length > 0; index++) {
      const lines = texts[below(texts.length)].split('\n');
      const length = index < count ? 1 : 2 + below(14);
      const start = below(Math.max(1, lines.length - length + 1));
      const text = lines
        .slice(start, start + length)
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd();
      const before = lines.slice(0, start).join('\n');
      const isInComment = before.lastIndexOf('/*') > before.lastIndexOf('*/') && !text.includes('*/');
      if (text) samples.set(text, { language, text, isBlock: text.includes('\n'), isInComment });
    }
  }
  return [...samples.values()];
}

/** Each section of each Markdown file, unless it holds a block of HTML, which in our dialect is unfenced code. */
export function proseSamples(folders) {
  const sections = folders
    .flatMap((folder) => textsIn(folder, /\.md$/i))
    .flatMap((text) =>
      marked.lexer(text.replace(/^---\n[\s\S]*?\n---\n/, '')).reduce(
        (parts, token) => {
          if (token.type === 'heading') parts.push([]);
          parts.at(-1).push(token);
          return parts;
        },
        [[]],
      ),
    )
    .filter((tokens) => !JSON.stringify(tokens).includes('"block":true'))
    .filter((tokens) => tokens.some(({ type }) => type === 'paragraph' || type === 'list'))
    .map((tokens) =>
      tokens
        .map(({ raw }) => raw)
        .join('')
        .trim(),
    );
  return [...new Set(sections)].filter((text) => text.length <= 32_000);
}
