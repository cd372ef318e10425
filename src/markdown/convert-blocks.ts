import type { Token } from 'marked';
import type { MarkdownDocument } from '../shared/post-content.ts';
import { all, parse, serialise } from './dom.ts';
import { blankLine, FIT_STEPS } from './fit/fit.ts';
import { checkLength } from './limits.ts';
import type { Kept } from './placeholders.ts';
import type { SiteMarkup } from './site-markup.ts';
import { lexBlocks } from './syntax/blocks.ts';
import type { InlineContext } from './syntax/inline/state.ts';
import { renderBlock } from './syntax/render.ts';
import { type Rules, rulesOf } from './syntax/rules.ts';

/** One top-level block, fitted to the site but not yet sanitised. */
export interface ConvertedBlock {
  html: string;
  changes: string[];
  /** The language of each of its code blocks, which most sites do not store. */
  languages: string[];
}

interface Cached extends ConvertedBlock {
  startsWithText: boolean;
  endsWithText: boolean;
}

interface Cache {
  kept: Kept;
  rules: Rules;
  links: string;
  /** By the block's source. */
  blocks: Map<string, Cached>;
}

/** The blocks of the post last converted for each site's markup: between two keystrokes nearly all are the same. */
const caches = new WeakMap<SiteMarkup, Cache>();

/** Converts lazily, so that a caller can spread the work over several tasks. */
export function* convertBlocks(post: MarkdownDocument, markup: SiteMarkup): Generator<ConvertedBlock> {
  const { source, kept } = post;
  checkLength(source.length);
  const rules = rulesOf(post);
  const { blocks, links } = lexBlocks(source, rules);
  const context = { links, kept, rules };
  const cache = cacheFor(markup, context, new Set(blocks.map(({ token }) => token.raw)));
  let previous: Cached | undefined;
  for (const { token, blankLinesBefore } of blocks) {
    const block = cache.get(token.raw) ?? convert(token, context, markup);
    cache.set(token.raw, block);
    if (previous && markup.layout === 'lines') {
      // Only between two lines of text is the first blank line more than syntax.
      const gap = blankLinesBefore - (previous.endsWithText && block.startsWithText ? 0 : 1);
      if (gap > 0) yield { html: blankLine(markup).repeat(gap), changes: [], languages: [] };
    }
    yield block;
    previous = block;
  }
}

export const changesIn = (blocks: ConvertedBlock[]): string[] => [
  ...new Set(blocks.flatMap((block) => block.changes)),
];

function cacheFor(markup: SiteMarkup, context: InlineContext, inUse: Set<string>): Cache['blocks'] {
  const { kept, rules } = context;
  const links = JSON.stringify(context.links);
  const last = caches.get(markup);
  const valid = last?.kept === kept && last.rules === rules && last.links === links ? [...last.blocks] : [];
  const blocks = new Map(valid.filter(([raw]) => inUse.has(raw)));
  caches.set(markup, { kept, rules, links, blocks });
  return blocks;
}

function convert(token: Token, context: InlineContext, markup: SiteMarkup): Cached {
  const root = parse(renderBlock(token, context));
  const languages = all(root, 'pre').map((pre) => pre.dataset.language ?? '');
  const changes = new Set<string>();
  const fitting = { markup, kept: context.kept, report: (change: string) => void changes.add(change) };
  for (const step of FIT_STEPS) step(root, fitting);
  const isText = (edge: Element | null) => token.type === 'paragraph' || edge?.localName === 'p';
  return {
    html: serialise(root),
    changes: [...changes],
    languages,
    startsWithText: isText(root.firstElementChild),
    endsWithText: isText(root.lastElementChild),
  };
}
