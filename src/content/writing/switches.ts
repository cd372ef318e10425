import { isFeatureOn, type Settings } from '../../shared/settings.ts';
import { currentSite } from '../../shared/sites.ts';
import { initDrafts } from '../drafts/init.ts';
import type { EditorField } from './editor-field.ts';

/** Wires a field's two buttons, and gives the function that applies the settings to it whenever they change. */
export function initSwitches(
  field: EditorField,
  remember: (choice: Partial<Settings>) => void,
): (settings: Settings) => void {
  const { bar, editor, markdown } = field;
  let drafts: AbortController | undefined;
  let offeredMarkdown = false;

  function setSpellcheck(on: boolean | null): void {
    bar.spellcheck.hidden = on === null;
    bar.spellcheck.ariaPressed = String(on === true);
    editor.call('setSpellcheck', on);
    if (markdown) markdown.box.textarea.spellcheck = on ?? true;
  }

  function setDrafts(on: boolean): void {
    if (on === Boolean(drafts)) return;
    drafts?.abort();
    drafts = on ? new AbortController() : undefined;
    if (drafts) initDrafts(field, AbortSignal.any([drafts.signal, field.signal]));
  }

  /** The remembered mode applies to an editor as it appears. A switch elsewhere does not change one in use. */
  function offerMarkdown(offered: boolean, remembered: boolean): void {
    if (offered && !offeredMarkdown && remembered) markdown?.enter();
    offeredMarkdown = offered;
    if (offered || !markdown?.active) bar.markdown.hidden = !offered;
    else void markdown.leave().then((left) => bar.markdown.toggleAttribute('hidden', left));
  }

  async function toggleMarkdown(): Promise<void> {
    if (!markdown || !(markdown.active ? await markdown.leave() : markdown.enter())) return;
    if (markdown.active) markdown.focus();
    else editor.call('focus');
    remember({ markdownMode: markdown.active });
  }

  bar.markdown.addEventListener('click', toggleMarkdown);
  bar.spellcheck.addEventListener('click', () => {
    const spellcheck = bar.spellcheck.ariaPressed !== 'true';
    setSpellcheck(spellcheck);
    remember({ spellcheck });
  });

  return (settings) => {
    const isOn = (feature: 'markdown' | 'spellcheck' | 'drafts') =>
      isFeatureOn(settings, currentSite(), feature);
    setSpellcheck(isOn('spellcheck') ? settings.spellcheck : null);
    offerMarkdown(isOn('markdown') && Boolean(markdown), settings.markdownMode);
    setDrafts(isOn('drafts'));
    bar.setWanted(offeredMarkdown || isOn('spellcheck') || isOn('drafts'));
  };
}
