import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { isMetadata, type Metadata } from '../org/metadata.ts';

const MAX_DEPTH = 100;
const TOO_DEEP = `its XML is nested more than ${MAX_DEPTH} levels deep`;

/** The root element of a metadata file. Throws a short reason if it is not well-formed. */
export function parseMetadata(xml: string): Metadata {
  try {
    // The declaration has done its job, and the parser would refuse a blank line before it.
    const { root } = parseXml(xml.replace(/^(\s*)<\?xml\s[^>]*>/, '$1'));
    const metadata = root && convert(root, 1);
    return isMetadata(metadata) ? metadata : {};
  } catch (error) {
    if (error instanceof RangeError) throw new Error(TOO_DEEP);
    if (!(error instanceof XmlError)) throw error;
    throw new Error(`its XML is broken at line ${error.line} (${error.message.split(' (line ')[0]})`);
  }
}

function convert(element: XmlElement, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new Error(TOO_DEEP);
  const elements = element.children.filter((node) => node instanceof XmlElement);
  if (elements.length === 0) return leaf(element);
  const groups = new Map<string, unknown[]>();
  for (const inner of elements) {
    const key = localName(inner.name);
    const group = groups.get(key) ?? [];
    group.push(convert(inner, depth + 1));
    groups.set(key, group);
  }
  return Object.fromEntries([...groups].map(([key, group]) => [key, group.length === 1 ? group[0] : group]));
}

/** Custom metadata values carry their type; everything else is a string. */
function leaf({ attributes, text }: XmlElement): unknown {
  const value = text.trim();
  const type = localName(attributes['xsi:type'] ?? '');
  if (attributes['xsi:nil'] === 'true' || value === '') return null;
  if (type === 'boolean') return /^(true|1)$/i.test(value);
  return /^(double|int|decimal|long)$/.test(type) ? Number(value) : value;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
