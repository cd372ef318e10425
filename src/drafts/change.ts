/** How many characters an edit took out and put in, counting everything between its first and last difference. */
export function changeBetween(before: string, after: string): { removed: number; added: number } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let end = 0;
  while (
    end < shorter - start &&
    before.charCodeAt(before.length - 1 - end) === after.charCodeAt(after.length - 1 - end)
  ) {
    end++;
  }
  return { removed: before.length - start - end, added: after.length - start - end };
}
