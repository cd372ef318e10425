export function createForum() {
  return { handle: () => undefined };
}
