import { Parser, Renderer, type Token, type Tokens } from 'marked';
import { escapeHtml } from '../dom.ts';
import { decodeEntities } from './characters.ts';
import { renderInline } from './inline/render.ts';
import type { InlineContext } from './inline/state.ts';
import { unmask } from './masks.ts';

/** No site keeps a checkbox, so a task gets a character. */
export const TASK_BOXES = { open: '☐ ', done: '☑ ' };

/** Writes no whitespace between tags: editors make text of it, and sites count it. */
class BlockRenderer extends Renderer {
  constructor(private readonly context: InlineContext) {
    super();
  }

  override text(token: Tokens.Text | Tokens.Escape): string {
    if ('tokens' in token && token.tokens) return this.parser.parseInline(token.tokens);
    return renderInline(trimSpaces(unmask(token.text)), this.context).replaceAll('\n', '&#10;');
  }

  override code({ text, lang = '', codeBlockStyle }: Tokens.Code): string {
    const language = decodeEntities(unmask(lang)).split(/\s/)[0];
    // marked keeps the line end of a last line that is blank, or indented code.
    const code = unmask(text).replace(/\n$/, '');
    const attribute = language && !codeBlockStyle ? ` data-language="${escapeHtml(language)}"` : '';
    return `<pre${attribute}>&#10;${escapeHtml(code).replaceAll('\n', '&#10;')}</pre>`;
  }

  override checkbox({ checked }: Tokens.Checkbox): string {
    return checked ? TASK_BOXES.done : TASK_BOXES.open;
  }
}

/** Standard HTML for one block, before it is fitted to a site. A code block is a bare `pre[data-language]`. */
export function renderBlock(token: Token, context: InlineContext): string {
  return new Parser({ renderer: new BlockRenderer(context) }).parse([token]).replaceAll('\n', '');
}

/** `trim` would also remove no-break spaces, which are text. */
function trimSpaces(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^[ \t]+/, '');
}
