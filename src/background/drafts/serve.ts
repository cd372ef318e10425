export function serveDrafts(): void {}
