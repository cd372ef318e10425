import { Marked } from 'marked';
import type { MarkdownDocument } from '../shared/post-content.ts';
import type { Dialect } from './dialects.ts';
import { escapeHtml } from './dom.ts';
import { checkLength } from './limits.ts';
import { sanitise } from './sanitise.ts';

export interface Converted {
  /** Sanitised. */
  html: string;
  /** A sentence for each kind of thing that the site cannot show, and what became of it. */
  changes: string[];
}

/** Throws a `ConversionError` past the limits of length and nesting. */
export function toHtml({ source }: MarkdownDocument, dialect: Dialect): Converted {
  checkLength(source.length);
  const name = dialect.codeBlock === 'ckeditor' ? 'ckeditor_codeblock' : 'ql-syntax';
  const marked = new Marked({
    breaks: true,
    renderer: {
      html: ({ text }) => escapeHtml(text),
      code: ({ text }) => `<pre class="${name}">${escapeHtml(text)}</pre>`,
    },
  });
  return { html: sanitise(marked.parse(source, { async: false }).trim()), changes: [] };
}
