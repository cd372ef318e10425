import type { Field } from '../../writing/field.ts';

/** Names that a library makes up, and that differ the next time. */
const GENERATED = [
  /^(cke_|mce_|ql-|trix-)?(editor|input|textarea|rte|rich-?text|quill|cke|mce|trix|ember|mui|u?id|el)?[-_]?\d+([-_]\d+)*$/i,
  /^\d+:\d+|[:«_]r_?[a-z\d]+[:»_]/,
  /(^|[-_])(?=[a-f]*\d)(?=\d*[a-f])[a-f\d]{6,}($|[-_])/i,
  /\d{10}/,
];
const LABELS = ['aria-label', 'placeholder', 'data-placeholder', 'aria-placeholder'];

const isGenerated = (name: string): boolean => GENERATED.some((pattern) => pattern.test(name));

/** What an editor will also be called on the next visit: its own name, else its label, else nothing. */
export function lastingNameOf({ name, element }: Field): string {
  if (name && !isGenerated(name)) return name;
  const editable = element.querySelector('[contenteditable]') ?? element;
  const label = LABELS.map((attribute) => editable.getAttribute(attribute)).find(Boolean) ?? '';
  return label.replace(/\d+/g, '').trim();
}
