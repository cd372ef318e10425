import { isBlock, isElement, isText, parse } from './dom.ts';

const UNSEEN = new Set(['script', 'style', 'template', 'title']);

/** The text that a reader sees, with a newline for each line break and block. It loads and runs nothing. */
export function textOf(html: string): string {
  return textIn(parse(html)).replaceAll('\u00a0', ' ');
}

function textIn(root: Element): string {
  const lines: string[] = [];
  let line = '';
  const endLine = () => {
    lines.push(line.endsWith(' ') ? line.slice(0, -1) : line);
    line = '';
  };

  function visit(node: Node, verbatim: boolean): void {
    if (isText(node)) {
      const text = verbatim ? node.data : node.data.replace(/[ \t\r\n]+/g, ' ');
      line += !verbatim && text.startsWith(' ') && (!line || line.endsWith(' ')) ? text.slice(1) : text;
    } else if (isElement(node) && !UNSEEN.has(node.localName)) {
      const isCell = node.localName === 'td' || node.localName === 'th';
      const ownLine = isBlock(node) && !isCell;
      if (node.localName === 'br' || (ownLine && line)) endLine();
      if (isCell && line) line += '\t';
      const inCode = verbatim || node.localName === 'pre' || node.classList.contains('ql-code-block');
      for (let child = node.firstChild; child; child = child.nextSibling) visit(child, inCode);
      if (ownLine && line) endLine();
    }
  }

  visit(root, false);
  if (line) endLine();
  return lines.join('\n').trimEnd();
}
