const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

const MARKUP = [
  /[\\`*[\]<>&|~#$@]/,
  // Underscores within a word, as in `Invoice__c`, are not emphasis.
  /(?<![a-z\d]_*)_|_(?!_*[a-z\d])/,
  /^[-+=]|(?<=^\d+)[.)]/,
  /:(?=\/\/)|(?<=www)\./,
];
const ANY_MARKUP = new RegExp(MARKUP.map(({ source }) => source).join('|'), 'gi');

/** Markdown that renders as this text, on one line, wherever it stands. */
export function plain(text: string): string {
  return oneLine(text).replace(ANY_MARKUP, '\\$&');
}

/** The same as a code span, for anywhere but a table. */
export function code(text: string): string {
  const content = oneLine(text);
  if (!content.includes('`')) return content && `\`${content}\``;
  const fence = '`'.repeat(Math.max(...(content.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence} ${content} ${fence}`;
}
