/** The scheme that a browser would see, which ignores spaces and control characters. */
function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1]?.toLowerCase();
}

export function isAllowedUrl(url: string): boolean {
  const scheme = schemeOf(url);
  return scheme === undefined || scheme === 'http' || scheme === 'https' || scheme === 'mailto';
}

/** True for what could only be an address, and not an argument or a word. */
export const isPlainlyUrl = (url: string): boolean => /^(https?:\/\/|mailto:|\.{0,2}\/|#|www\.)/i.test(url);

/** Leaves braces alone, so that merge fields such as `{!Record.Id}` still work. */
export function encodeUrl(url: string): string {
  return url.toWellFormed().replace(/[^%{}]+/g, encodeURI);
}
