/** Calls `found` at most once. */
export function whenObjectPageOpens(_found: () => void): void {}
