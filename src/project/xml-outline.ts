import { parseXml, XmlElement } from '@rgrove/parse-xml';

/** A flow's element, a rule, an action or a field, or the whole of a metadata file. */
export interface XmlPart {
  name?: string;
  description?: string;
  /** The line of its name. */
  line: number;
  from: number;
  to: number;
}

const elementsIn = ({ children }: XmlElement) => children.filter((node) => node instanceof XmlElement);

/** The file's root, its children, and then theirs, such as a decision's outcomes. `xml` must be well-formed. */
export function outlineXml(xml: string): XmlPart[] {
  // The parser would refuse a blank line before the declaration.
  const text = xml.replace(/(?<=^\s*)<\?xml\s[^>]*>/, (declaration) => declaration.replace(/./g, ' '));
  const { root } = parseXml(text, { includeOffsets: true });
  if (!root) return [];
  const lineAt = lineFinder(text);
  const children = elementsIn(root);
  return [root, ...children, ...children.flatMap(elementsIn)].map((element) => {
    const inner = (pattern: RegExp) => elementsIn(element).find(({ name }) => pattern.test(name));
    const name = inner(/^(\w+:)?(name|fullName)$/);
    return {
      name: name?.text.trim(),
      description: inner(/^(\w+:)?description$/)?.text,
      line: lineAt((name ?? element).start),
      from: element === root ? 1 : lineAt(element.start),
      to: lineAt(element.end),
    };
  });
}

function lineFinder(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1).fill(1);
  for (let offset = 1; offset <= text.length; offset++)
    lines[offset] = (lines[offset - 1] ?? 1) + Number(text[offset - 1] === '\n');
  return (offset) => lines[offset] ?? 1;
}
