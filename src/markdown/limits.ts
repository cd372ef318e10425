const MAX_LENGTH = 200_000;
/** Leaves room for markup and embedded images. */
const MAX_HTML_LENGTH = 10 * MAX_LENGTH;
const MAX_DEPTH = 100;

/** A refusal to convert. Its message is written for the user. */
export class ConversionError extends Error {
  override name = 'ConversionError';
}

export function checkLength(length: number, most = MAX_LENGTH): void {
  if (length <= most) return;
  throw new ConversionError(
    `This text is too long to convert: it has ${length.toLocaleString('en')} characters, and the limit is ${most.toLocaleString('en')}.`,
  );
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new ConversionError(`This text is nested too deeply to convert: the limit is ${MAX_DEPTH} levels.`);
}

const TAG = /<(\/?)([a-z][^\s/>]*)(?:"[^"]*"?|'[^']*'?|[^'">]+)*/gi;
/** Empty elements, and the parts of a level such as a list's items. */
const NO_LEVEL =
  /^(area|base|body|br|col|d[dt]|embed|head|hr|html|img|input|li|link|meta|option|p|source|t[dhr]|tbody|thead|track|wbr)$/i;

/** Checks HTML before it is parsed, as parsing deep nesting is itself slow. Its text has the usual limit. */
export function checkHtml(html: string): void {
  checkLength(html.length, MAX_HTML_LENGTH);
  let depth = 0;
  for (const [whole, slash, name = ''] of html.matchAll(TAG)) {
    if (NO_LEVEL.test(name) || whole.endsWith('/')) continue;
    depth = Math.max(0, depth + (slash ? -1 : 1));
    checkDepth(depth);
  }
}
