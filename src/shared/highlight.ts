import Prism from 'prismjs';
import 'prismjs/components/prism-sql.js';
import 'prismjs/components/prism-apex.js';
import 'prismjs/components/prism-json.js';

// Prism would otherwise rewrite the code blocks of the page that it runs in.
Prism.manual = true;

export type TokenType = 'comment' | 'keyword' | 'string' | 'number' | 'type' | 'function' | 'tag';

/** A run of code. highlight.css colours the class `hl-TYPE`. */
export interface Highlighted {
  text: string;
  type?: TokenType;
}

const GRAMMARS = new Map(
  Object.entries({
    apex: ['apex', 'cls', 'trigger', 'java'],
    sql: ['soql', 'sosl', 'sql'],
    markup: ['markup', 'html', 'xml', 'svg', 'visualforce', 'vf', 'aura', 'lwc'],
    javascript: ['javascript', 'js', 'typescript', 'ts'],
    json: ['json'],
    css: ['css'],
  }).flatMap(([grammar, names]) => names.map((name) => [name, Prism.languages[grammar]] as const)),
);

const TYPES = new Map(
  Object.entries({
    comment: ['comment', 'prolog', 'doctype', 'cdata'],
    keyword: ['keyword', 'boolean', 'null', 'annotation', 'atrule'],
    string: ['string', 'attr-value', 'regex', 'template-string'],
    number: ['number', 'constant', 'entity'],
    type: ['class-name', 'attr-name', 'property'],
    function: ['function'],
    tag: ['tag', 'selector'],
  }).flatMap(([type, names]) => names.map((name) => [name, type as TokenType] as const)),
);

/** Prism's patterns take quadratic time on a very long line, such as minified code. */
const LONGEST_LINE = 1000;

/** The runs' texts add up to `code`. An unknown language gives one plain run. */
export function highlight(code: string, language: string): Highlighted[] {
  const grammar = GRAMMARS.get(language.toLowerCase());
  if (!grammar || code.split('\n').some((line) => line.length > LONGEST_LINE)) return [{ text: code }];
  const runs: Highlighted[] = [];
  flatten(Prism.tokenize(code, grammar), undefined, runs);
  return runs;
}

function flatten(stream: Prism.TokenStream, type: TokenType | undefined, runs: Highlighted[]): void {
  if (Array.isArray(stream)) {
    for (const token of stream) flatten(token, type, runs);
  } else if (typeof stream !== 'string') {
    flatten(stream.content, TYPES.get(stream.type) ?? type, runs);
  } else {
    const last = runs.at(-1);
    if (last && last.type === type) last.text += stream;
    else runs.push(type ? { text: stream, type } : { text: stream });
  }
}
