import { useMemo } from 'preact/hooks';
import type { Version } from '../../drafts/model.ts';
import { setDirections } from '../../markdown/directions.ts';
import { all, parse, serialise } from '../../markdown/dom.ts';
import { htmlOf } from '../../markdown/html-of.ts';
import { sanitise } from '../../markdown/sanitise.ts';

interface Props {
  version: Version;
  /** Shown above, so a title that is the same is not repeated. */
  heading: string;
  /** The thread's, for relative links. */
  url: string | undefined;
}

export function Preview({ version, heading, url }: Props) {
  const { title, content } = version;
  const html = useMemo(() => previewOf(htmlOf(content), url), [content, url]);
  return (
    <>
      {title && title !== heading && <h3>{title}</h3>}
      {content.mode === 'plain' ? (
        <pre class="text" dir="auto">
          {content.text}
        </pre>
      ) : (
        <div class="post" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
      )}
    </>
  );
}

/** Loads nothing, takes none of this page's styles, and opens each link on its own site in a new tab. */
function previewOf(html: string, base: string | undefined): string {
  const root = parse(sanitise(html, { remote: false }));
  for (const element of all(root, '[class], [id]')) {
    element.removeAttribute('id');
    element.className = [...element.classList].filter((name) => /^(unloaded$|ql-)/.test(name)).join(' ');
  }
  setDirections(root);
  for (const link of all(root, 'a[href]')) {
    const href = link.getAttribute('href') ?? '';
    if (URL.canParse(href, base)) link.setAttribute('href', new URL(href, base).href);
    else link.removeAttribute('href');
    Object.assign(link, { target: '_blank', rel: 'noreferrer' });
  }
  return serialise(root);
}
