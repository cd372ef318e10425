import { namesIn } from '../../shared/ckeditor-rules.ts';
import type { Config } from './ckeditor.ts';

type Group = string | string[] | { items?: string[] };

/** Adds buttons at the end of this editor's toolbar. The site's own lists, which other editors share, stay as they are. */
export function addButtons(config: Config, buttons: string[]): void {
  config.removeButtons = namesIn(config.removeButtons)
    .filter((name) => !buttons.includes(name))
    .join(',');
  const toolbar = typeof config.toolbar === 'string' ? config[`toolbar_${config.toolbar}`] : config.toolbar;
  // Without a list, CKEditor shows every button that has not been removed.
  if (!Array.isArray(toolbar)) return;
  const present = toolbar.flatMap(buttonsOf);
  const items = buttons.filter((name) => !present.includes(name));
  if (items.length > 0) config.toolbar = [...toolbar, { name: 'orgside', items }];
}

function buttonsOf(group: Group | undefined): string[] {
  if (Array.isArray(group)) return group;
  return typeof group === 'object' ? (group?.items ?? []) : [];
}
