import {
  all,
  childrenOf,
  create,
  isElement,
  isText,
  rename,
  setStyles,
  stylesOf,
  unwrap,
  wrapContent,
} from '../dom.ts';
import type { ReadStep } from './step.ts';

const UNSEEN = `script, style, meta, link, title, template, .ql-ui, .ql-cursor, .ProseMirror-separator,
  [data-cke-bookmark], [data-lexical-cursor]`;

export const removeUnseen: ReadStep = (root) => {
  for (const element of all(root, UNSEEN)) element.remove();
  removeComments(root);
};

function removeComments(parent: Node): void {
  for (const child of childrenOf(parent)) {
    if (isElement(child)) removeComments(child);
    else if (!isText(child)) child.remove();
  }
}

const SYNONYMS = { b: 'strong', i: 'em', strike: 's', del: 's' };
const MEANINGFUL =
  /^(style|class|href|src|alt|title|start|type|target|rel|name|id|align|valign|width|height|border|bgcolor|color|face|size|cell(padding|spacing)|summary|lang|dir)$/;

/** Such as the id in a mention, but not what an editor notes for itself. */
const SITE_DATA = /^data-(?!cke|lexical|slate|offset-key|text$|trix|mce|pm-|aura)/;

/** Lexical says a second mark on the same text only by a class of the site's theme. */
const MARKS_BY_CLASS = { strong: /bold/i, em: /italic/i, u: /underline/i, s: /strike|line-through/i };

/** Removes what editors add for their own use, so that only what the writer chose is left to keep. */
export const removeScaffolding: ReadStep = (root, { markup }) => {
  for (const element of all(root, '*')) {
    if (element.matches('pre[data-language]')) continue;
    const styles = stylesOf(element);
    const isLexicalText =
      element.hasAttribute('data-lexical-text') || styles.get('white-space') === 'pre-wrap';
    if (isLexicalText) addMarksByClass(element);
    if (styles.delete('white-space')) setStyles(element, styles);
    // In an unknown editor, a class on anything but a `span` is its theme.
    const isThemed = isLexicalText || (markup.codeBlock === 'standard' && element.localName !== 'span');
    for (const { name, value } of [...element.attributes]) {
      const isDefault = (name === 'dir' && value !== 'rtl') || (!value && name !== 'href' && name !== 'src');
      const isTheme = name === 'class' && isThemed && !value.includes('ql-');
      const isData = element.matches('span, a') && SITE_DATA.test(name);
      if (!(MEANINGFUL.test(name) || isData) || isDefault || isTheme) element.removeAttribute(name);
    }
    if (element.localName === 'span' && !element.hasAttributes()) unwrap(element);
  }
  for (const [synonym, tag] of Object.entries(SYNONYMS)) {
    for (const element of all(root, synonym)) if (!element.hasAttributes()) rename(element, tag);
  }
};

function addMarksByClass(element: HTMLElement): void {
  for (const [tag, pattern] of Object.entries(MARKS_BY_CLASS)) {
    const isSaid = element.closest(tag) || element.closest({ strong: 'b', em: 'i' }[tag] ?? tag);
    if (pattern.test(element.className) && !isSaid) wrapContent(element, create(tag));
  }
}
