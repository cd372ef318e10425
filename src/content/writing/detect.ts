/** Calls `found` at most once. */
export function whenEditorAppears(_found: () => void): void {}
