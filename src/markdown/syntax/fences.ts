const FENCE = /^([ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t][ \t>]*){0,100})(`{3,}(?=[^`]*$)|~{3,})(.*)/s;

export interface OpenFence {
  marker: string;
  /** Where its code starts on a line, after any quote marks and indentation. */
  column: number;
}

/** The fence that is open after `line`. It reads lines alone, which is cheap, and does not see a list or quote end. */
export function fenceAfter(line: string, open: OpenFence | undefined): OpenFence | undefined {
  const [, prefix = '', marker, info = ''] = FENCE.exec(line) ?? [];
  if (!marker) return open;
  if (!open) return { marker, column: prefix.length };
  const closes = marker.startsWith(open.marker) && !info.trim() && /^[ \t>]*$/.test(prefix);
  return closes && prefix.length < open.column + 4 ? undefined : open;
}

/** Whether the line that holds `position` comes after an opening fence and is not past its close. */
export function isInFence(source: string, position: number): boolean {
  const linesBefore = source.slice(0, position).split('\n').slice(0, -1);
  return Boolean(
    linesBefore.reduce<OpenFence | undefined>((open, line) => fenceAfter(line, open), undefined),
  );
}

/** `code` in a fence that nothing in it can close. */
export function fenced(code: string, language: string): string {
  const char = language.includes('`') ? '~' : '`';
  const runs = code.match(new RegExp(`${char}{3,}`, 'g')) ?? [];
  const fence = char.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), 3));
  return `${fence}${language}\n${code}${code ? '\n' : ''}${fence}`;
}

export function inBackticks(code: string): string {
  const runs = new Set(code.match(/`+/g));
  let backticks = '`';
  while (runs.has(backticks)) backticks += '`';
  const wouldLoseSpaces = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);
  const padding = wouldLoseSpaces || code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return backticks + padding + code + padding + backticks;
}
