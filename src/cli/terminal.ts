export interface Terminal {
  colour?: boolean;
  /** In columns. Without it, lines are not wrapped. */
  width?: number;
  /** Shows a line that the next one replaces. Absent unless someone is watching. */
  showProgress?(text: string): void;
}

const STYLES = { bold: [1, 22], dim: [2, 22], yellow: [33, 39], cyan: [36, 39] } as const;

export type Style = keyof typeof STYLES;

/** A line is plain text in pieces, so that everything in it is made printable before any escape is added. */
export type LinePiece = string | { style: Style; text: string };

export interface TerminalLine {
  /** Indentation or tree lines. */
  lead?: string;
  pieces: LinePiece[];
  /** Prose, which is wrapped to the terminal's width. */
  wrap?: true;
}

export const styled = (style: Style, text: string): LinePiece => ({ style, text });

export const line = (lead: string, ...pieces: LinePiece[]): TerminalLine => ({ lead, pieces });

export const prose = (lead: string, piece: LinePiece): TerminalLine => ({
  lead,
  pieces: [piece],
  wrap: true,
});

/** Controls that move the cursor or recolour a terminal, and those that reorder text. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const CONTROLS_BUT_NEWLINE = new RegExp(`(?!\\n)${CONTROLS.source}`, 'gu');

/** An org's text on one line, with nothing that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\n\r\t][\n\r\t ]*/g, ' ').replace(CONTROLS, '\uFFFD');
}

/** A text of several lines, with nothing else that a terminal would obey. */
export function withoutControls(text: string): string {
  return text.replace(CONTROLS_BUT_NEWLINE, '\uFFFD');
}

/** JSON escapes only the first 32 controls. */
export function escapeControls(json: string): string {
  return json.replace(
    CONTROLS_BUT_NEWLINE,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function render(lines: readonly TerminalLine[], { colour, width = Infinity }: Terminal): string {
  const paint = (piece: LinePiece, text: string) => {
    if (typeof piece === 'string' || !colour || !text) return text;
    const [on, off] = STYLES[piece.style];
    return `\x1b[${on}m${text}\x1b[${off}m`;
  };
  const textOf = (piece: LinePiece) => printable(typeof piece === 'string' ? piece : piece.text);
  const rendered = lines.flatMap(({ lead = '', pieces, wrap }) => {
    if (!wrap) return lead + pieces.map((piece) => paint(piece, textOf(piece))).join('');
    return pieces.flatMap((piece) =>
      wrapped(textOf(piece), width - lead.length).map((row) => lead + paint(piece, row)),
    );
  });
  return rendered.map((row) => row.trimEnd()).join('\n');
}

function wrapped(text: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of text.split(' ')) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + word.length < Math.max(width, 30))
      rows[rows.length - 1] = `${last} ${word}`;
    else rows.push(word);
  }
  return rows;
}

/** Such as ` (inactive, managed)`, or nothing. */
export function aside(...facts: (string | false | undefined)[]): LinePiece {
  const known = facts.filter(Boolean);
  return styled('dim', known.length > 0 ? ` (${known.join(', ')})` : '');
}
