export function createOrgApi() {
  return { handle: () => undefined };
}
