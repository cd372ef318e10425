import { CHATTER_SNIPPET_CLASS, CKEDITOR_CODE_CLASS } from '../../shared/salesforce-selectors.ts';
import { all, appendAll, create, NBSP } from '../dom.ts';
import type { CodeBlock } from '../site-markup.ts';
import type { FitStep } from './step.ts';

/** A last newline in a `pre` is not shown, so a last line that is blank needs one more. */
const terminated = (code: string) => (code.endsWith('\n') ? `${code}\n` : code);

const WRITERS: Record<CodeBlock, (code: string, language: string) => HTMLElement> = {
  ckeditor: (code) => Object.assign(create('pre', code), { className: CKEDITOR_CODE_CLASS }),
  quill: (code) => Object.assign(create('pre', terminated(code)), { className: 'ql-syntax' }),
  snippet(code) {
    const pre = Object.assign(create('pre', code), { className: CHATTER_SNIPPET_CLASS });
    pre.dataset.code = code;
    return pre;
  },
  standard(code, language) {
    const inner = create('code', terminated(code));
    if (language) inner.className = `language-${language}`;
    return create('pre', inner);
  },
  lines(code) {
    const lines = code.split('\n').map((line) => create('code', holdSpaces(line) || NBSP));
    return appendAll(create('p'), lines.flatMap((line) => [create('br'), line]).slice(1));
  },
};

/** Makes the spaces that HTML would collapse into ones that it keeps. */
function holdSpaces(line: string): string {
  return line.replaceAll('\t', '    ').replace(/^ +| {2,}/g, (spaces) => NBSP.repeat(spaces.length));
}

export const fitCode: FitStep = (root, { markup, report }) => {
  for (const pre of all(root, 'pre')) {
    pre.replaceWith(WRITERS[markup.codeBlock](pre.textContent, pre.dataset.language ?? ''));
    if (markup.codeBlock === 'lines') report('Code blocks become lines of text.');
  }
};
