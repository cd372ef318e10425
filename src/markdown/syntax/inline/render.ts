import { escapeHtml } from '../../dom.ts';
import { checkDepth } from '../../limits.ts';
import { scanInline } from './scan.ts';
import type { Construct, InlineContext } from './state.ts';

export function renderInline(source: string, context: InlineContext): string {
  const constructs = scanInline(source, context);
  let next = 0;

  /** Inside an image there is only its alt text, so `plain` leaves the tags out. */
  function renderRange([start, end]: [number, number], depth: number, plain: boolean): string {
    checkDepth(depth);
    let html = '';
    let at = start;
    for (let construct = constructs[next]; construct && construct.start < end; construct = constructs[next]) {
      next++;
      const { inner, tag, text = '' } = construct;
      const content = inner ? renderRange(inner, depth + 1, plain || tag === 'img') : escapeHtml(text);
      html += escapeHtml(source.slice(at, construct.start));
      html += plain ? (tag === 'br' ? ' ' : content) : element(construct, content);
      at = construct.end;
    }
    return html + escapeHtml(source.slice(at, end));
  }

  return renderRange([0, source.length], 0, false);
}

function element({ tag, attributes = {} }: Construct, content: string): string {
  if (!tag) return content;
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  if (tag === 'img') return `<img${pairs.join('')} alt="${content}">`;
  return tag === 'br' ? '<br>' : `<${tag}${pairs.join('')}>${content}</${tag}>`;
}
