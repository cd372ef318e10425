import type { EditorInfo } from '../../editors/protocol.ts';
import { CHATTER, FORUM, GENERAL, RICH_TEXT_FIELD, type SiteMarkup } from '../../markdown/site-markup.ts';
import {
  AURA_RICH_TEXT,
  CHATTER_BODY,
  CHATTER_BUTTON,
  LIGHTNING_RICH_TEXT,
  RECORD_RICH_TEXT,
} from '../../shared/salesforce-selectors.ts';
import { currentSite, siteKind } from '../../shared/sites.ts';
import { ancestorsOf } from '../tree.ts';

const TRAILBLAZER_COMMUNITY = 'trailhead.salesforce.com';
const RECORD_FIELD = `${AURA_RICH_TEXT}, ${LIGHTNING_RICH_TEXT}, ${RECORD_RICH_TEXT}`;
const AS_HTML = { layout: 'paragraphs', codeBlock: 'standard' } as const;

/** A rich text field of an article, in TinyMCE. */
const KNOWLEDGE: SiteMarkup = { ...RICH_TEXT_FIELD, ...AS_HTML, name: 'Knowledge' };

/** What the site keeps of a post, less what this editor is known to drop. */
export function markupFor(info: EditorInfo, container: HTMLElement): SiteMarkup {
  const site = markupOfSite(info, container);
  const lacks = info.lacks ?? [];
  const withoutSnippets = lacks.includes('pre') ? 'lines' : site.codeBlock;
  return {
    ...site,
    tags: new Set([...site.tags].filter((tag) => !lacks.includes(tag))),
    codeBlock: info.snippets ? 'snippet' : withoutSnippets,
    // The forum's textarea allows one character more than its server does.
    limit: info.maxLength && info.maxLength !== (FORUM.limit ?? 0) + 1 ? info.maxLength : site.limit,
  };
}

function markupOfSite({ kind, maxLength }: EditorInfo, container: HTMLElement): SiteMarkup {
  const site = currentSite();
  const inOrg = siteKind(site) === 'org';
  const onCommunity = site === TRAILBLAZER_COMMUNITY || siteKind(site) === 'community';
  if (kind === 'ckeditor') return inOrg && !maxLength ? { ...FORUM, limit: RICH_TEXT_FIELD.limit } : FORUM;
  if (kind === 'quill') return (isChatter(container) ?? !inOrg) ? CHATTER : RICH_TEXT_FIELD;
  if (kind === 'tinymce' && site !== TRAILBLAZER_COMMUNITY) return KNOWLEDGE;
  return onCommunity ? { ...CHATTER, ...AS_HTML } : GENERAL;
}

/**
 * True in Chatter's publisher, false in a field of a record, and undefined where nothing around it tells. A quick
 * action has Chatter's other `cuf-` classes too, and Chatter's body has a field's class.
 */
function isChatter(container: HTMLElement): boolean | undefined {
  const around = ancestorsOf(container);
  if (around.some((element) => element.matches(CHATTER_BODY))) return true;
  if (around.some((element) => element.matches(RECORD_FIELD))) return false;
  const nearest = around.find((element) => element.querySelector(`${CHATTER_BUTTON}, [type="submit"]`));
  return nearest?.querySelector(CHATTER_BUTTON) ? true : undefined;
}
