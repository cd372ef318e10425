/** The part that is used of a package that ships no types. */
declare module 'markdown-actions' {
  type Action = (textarea: HTMLTextAreaElement) => void;
  export const toggleBold: Action;
  export const toggleItalic: Action;
  export const toggleCode: Action;
  export const toggleH3: Action;
  export const toggleQuote: Action;
  export const toggleBulletList: Action;
  export const toggleNumberedList: Action;
  export const insertLink: Action;
  export function applyCustomFormat(
    textarea: HTMLTextAreaElement,
    format: { prefix: string; suffix: string; trimFirst?: boolean },
  ): void;
}
