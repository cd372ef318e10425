/**
 * - `ckeditor`: `pre.ckeditor_codeblock`
 * - `quill`: Quill's stock `pre.ql-syntax`
 * - `snippet`: Chatter's `pre.ql-codesnippet[data-code]`
 * - `standard`: `pre > code.language-NAME`
 * - `lines`: the site has no code block, so each line becomes a line of text
 */
export type CodeBlock = 'ckeditor' | 'quill' | 'snippet' | 'standard' | 'lines';

/** What one kind of site keeps of a post. Derive a variant once for each editor: `{ ...CHATTER, codeBlock }`. */
export interface SiteMarkup {
  readonly name: string;
  /** The tags that the site keeps. Markdown that needs another is degraded, and the user is told. */
  readonly tags: ReadonlySet<string>;
  readonly codeBlock: CodeBlock;
  /** `lines` is Quill's model: a `p` is one line, a gap is an empty `p`, and lists nest by `ql-indent-N`. */
  readonly layout: 'paragraphs' | 'lines';
  readonly limit?: number;
  /** Whether the HTML or only its text counts towards the limit. */
  readonly counts: 'markup' | 'text';
}

const BASIC = ['p', 'b', 'i', 'u', 's', 'ul', 'ol', 'li', 'a', 'img', 'code'];
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const RICH = [...BASIC, ...HEADINGS, 'br', 'table', 'blockquote', 'sub', 'sup'];
const FULL = [...RICH, 'hr', 'kbd'];

/** CKEditor 4 as Salesforce configures it: the forums, and Classic's rich text. */
export const FORUM: SiteMarkup = {
  name: 'forum',
  tags: new Set([...FULL, 'strike']),
  codeBlock: 'ckeditor',
  layout: 'paragraphs',
  limit: 32_000,
  counts: 'markup',
};

/** Chatter, Experience Cloud and the Trailblazer Community. */
export const CHATTER: SiteMarkup = {
  name: 'chatter',
  tags: new Set(BASIC),
  codeBlock: 'quill',
  layout: 'lines',
  limit: 10_000,
  counts: 'markup',
};

/** A Lightning rich text field. Its own limit may be lower than this, the highest that a field can have. */
export const RICH_TEXT_FIELD: SiteMarkup = {
  name: 'rich text field',
  tags: new Set(RICH),
  codeBlock: 'quill',
  layout: 'lines',
  limit: 131_072,
  counts: 'markup',
};

/** Any other editor, and the clipboard. */
export const GENERAL: SiteMarkup = {
  name: 'general',
  tags: new Set([...FULL, 'strong', 'em']),
  codeBlock: 'standard',
  layout: 'paragraphs',
  counts: 'text',
};
