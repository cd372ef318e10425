/** A fence that nothing in `code` can close. */
export function fenced(code: string, language: string): string {
  const char = language.includes('`') ? '~' : '`';
  const runs = code.match(new RegExp(`${char}{3,}`, 'g')) ?? [];
  const fence = char.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), 3));
  return `${fence}${language}\n${code}${code ? '\n' : ''}${fence}`;
}
