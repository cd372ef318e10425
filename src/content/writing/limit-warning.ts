import { countCharacters } from '../../markdown/count.ts';
import type { SiteMarkup } from '../../markdown/site-markup.ts';
import type { WritingField } from './field.ts';

const NEAR = 0.9;
const PAUSE = 500;

/** Warns in the site's own editor, after a pause in typing. The Markdown source has its own count. */
export function warnNearLimit(field: WritingField, markup: SiteMarkup): void {
  const { limit } = markup;
  if (!limit) return;
  let timer: number | undefined;
  let dismiss: (() => void) | undefined;

  const check = () => {
    const content = field.read();
    const count = content.mode === 'rich' ? countCharacters(content.html, markup) : 0;
    if (count < NEAR * limit) return dismiss?.();
    const counted = markup.counts === 'markup' ? ', formatting included' : '';
    dismiss = field.notify({
      id: 'limit',
      level: count > limit ? 'error' : 'warning',
      text: `This post is ${count > limit ? 'over' : 'close to'} the site's limit of ${limit.toLocaleString('en')} characters${counted}.`,
    });
  };

  field.onChange(() => {
    clearTimeout(timer);
    timer = window.setTimeout(check, PAUSE);
  });
}
