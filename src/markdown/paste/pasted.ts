import { childElements, parse, stylesOf } from '../dom.ts';
import { checkHtml, checkLength } from '../limits.ts';
import { readCodeBlocks } from '../read/code.ts';
import { nestQuillLists } from '../read/lists.ts';
import { READ_STEPS } from '../read/read.ts';
import { removeUnseen } from '../read/scaffolding.ts';
import { readStyledMarks } from '../read/styled-marks.ts';
import { GENERAL } from '../site-markup.ts';
import { writeMarkdown } from '../write/blocks.ts';
import { dropTheRest, MONOSPACE, readFonts, removeChrome } from './clean.ts';
import { guessLanguage } from './guess-language.ts';
import { paragraphBreaksIn, readBreaks, readCodeLines } from './lines.ts';
import { simplifyTables } from './tables.ts';
import { readWordLists } from './word.ts';

export type Pasted = { code: string; language: string } | { markdown: string };

const CLEANING_STEPS = [
  removeUnseen,
  readBreaks,
  removeChrome,
  readCodeBlocks,
  nestQuillLists,
  readWordLists,
  simplifyTables,
  readFonts,
  readCodeLines,
  readStyledMarks,
  dropTheRest,
];

const FORMATTED =
  'p, h1, h2, h3, h4, h5, h6, li, table, pre, blockquote, a, img, b, strong, i, em, u, s, code';
const PROSE_MODES = new Set(['markdown', 'plaintext']);

/** What a clipboard's content should become, or nothing if its plain text is right as it is. */
export function readPasted(clipboard: Pick<DataTransfer, 'getData'>): Pasted | undefined {
  const text = clipboard.getData('text/plain').replace(/\r\n?/g, '\n');
  const html = clipboard.getData('text/html');
  checkLength(text.length);
  checkHtml(html);
  const root = parse(html);
  const guessed = guessLanguage(text);
  const mode = /"mode":\s*"([\w-]+)"/.exec(clipboard.getData('vscode-editor-data'))?.[1];
  const asCode = (language: string) => ({ code: text.replace(/^\n+/, '').trimEnd(), language });

  if (mode && PROSE_MODES.has(mode)) return guessed ? asCode(guessed) : undefined;
  if (text.trim() && (mode || isFromCodeEditor(root))) return asCode(mode ?? guessed ?? '');
  // The plain text has one newline for each of these, or none.
  const hasHiddenBreaks = paragraphBreaksIn(root).length > 0;
  if (guessed && !hasHiddenBreaks && !root.querySelector('h1, h2, h3, li, table, pre ~ *, * + pre'))
    return asCode(guessed);

  for (const step of CLEANING_STEPS) step(root, { markup: GENERAL });
  if (text && !hasHiddenBreaks && !root.querySelector(FORMATTED)) return undefined;
  for (const step of READ_STEPS) step(root, { markup: GENERAL });
  const markdown = writeMarkdown(root, undefined);
  return markdown && markdown !== text.trim() ? { markdown } : undefined;
}

/** VS Code and its kin copy one monospaced block of coloured spans. */
function isFromCodeEditor(root: HTMLElement): boolean {
  const [only, ...others] = childElements(root).filter((element) => !element.matches('meta, style'));
  if (only?.localName !== 'div' || others.length > 0) return false;
  const styles = stylesOf(only);
  return (
    MONOSPACE.test(styles.get('font-family') ?? '') && (styles.get('white-space') ?? '').startsWith('pre')
  );
}
