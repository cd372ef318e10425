export function createCommunities() {
  return { handle: () => undefined };
}
