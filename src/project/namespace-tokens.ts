const TOKEN = /%%%(NAMESPACE(?:D_ORG)?(?:_OR_C)?|NAMESPACE_DOT|NAMESPACED_RT)%%%|___NAMESPACE(?:D_ORG)?___/g;

/**
 * A file's name or text as CumulusCI deploys it to an org without a namespace. In one with it, the tokens become the
 * project's own prefix, which a name may always leave out.
 */
export function withoutTokens(text: string): string {
  return text.replace(TOKEN, (_, name?: string) => (name?.endsWith('_OR_C') ? 'c' : ''));
}
