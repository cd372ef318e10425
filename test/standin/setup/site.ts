export function createSetup() {
  return { handle: () => undefined };
}
