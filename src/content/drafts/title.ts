import { ancestorsOf, elementsBefore } from '../tree.ts';

type TitleField = HTMLInputElement | HTMLTextAreaElement;

const TITLE = /title|subject/i;
/** A whole name or label. In `question[email]` the word says nothing. */
const QUESTION = /(^|\s)question\W*$|^what would you like to know/i;
const NOT_A_TITLE = /search|job|honorific|organi[sz]ation|secur|secret|password/i;
const DESCRIBING = ['name', 'id', 'class', 'placeholder', 'aria-label', 'autocomplete', 'role'];
const EDITOR = 'textarea, iframe, [contenteditable="true"], [contenteditable=""]';
const FORM = 'form, dialog, [role="dialog"], [role="form"], article, [role="article"]';
/** How far above the editor the element that also holds its title may be. */
const LEVELS = 10;

/** The question's title: the only plain input that is ever stored. It comes before the editor, in the same form. */
export function titleFieldOf(editor: Element): TitleField | undefined {
  const ancestors = ancestorsOf(editor).slice(0, LEVELS);
  const scope = ancestors.find((ancestor) => ancestor.matches(FORM)) ?? ancestors.at(-1);
  for (const element of scope ? elementsBefore(editor, scope).reverse() : []) {
    if (!element.matches(`input, ${EDITOR}`) || !element.checkVisibility()) continue;
    if (isTitleField(element)) {
      const form = ancestorsOf(element).find((ancestor) => ancestor.matches(FORM));
      return !form || ancestorsOf(editor).includes(form) ? element : undefined;
    }
    // Any title before another editor is that editor's.
    if (element.matches(EDITOR)) return undefined;
  }
  return undefined;
}

export function isTitleField(element: Element): element is TitleField {
  const field = element as TitleField;
  if (!element.matches('input, textarea') || !['text', 'textarea'].includes(field.type)) return false;
  const labels = [...(field.labels ?? [])].map((label) => label.textContent);
  const names = [...DESCRIBING.map((name) => field.getAttribute(name)), ...labels].map((name) => name ?? '');
  // A textarea called "question" is more likely the question itself.
  const isTitle = (name: string) => TITLE.test(name) || (field.type === 'text' && QUESTION.test(name));
  return names.some(isTitle) && !names.some((name) => NOT_A_TITLE.test(name));
}

/** With the events that typing would cause, so that the site's own model follows. */
export function writeTitle(field: TitleField, title: string): void {
  if (field.value === title) return;
  field.value = title;
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText' }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
