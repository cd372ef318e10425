/** An error as Salesforce answers it. */
export class Refusal extends Error {
  constructor(status, errorCode, message) {
    super(message);
    this.status = status;
    this.body = [{ message, errorCode }];
  }
}

export const notFound = () => new Refusal(404, 'NOT_FOUND', 'The requested resource does not exist');

export const malformed = (message) => new Refusal(400, 'MALFORMED_QUERY', message);

/** These repeat the query and point at the fault before they give the cause. */
export function inQuery(errorCode, soql, word, cause) {
  const column = Math.max(0, soql.indexOf(word));
  const excerpt = soql.slice(Math.max(0, column - 30), column + 30);
  const caret = `${' '.repeat(Math.min(column, 30))}^`;
  return new Refusal(400, errorCode, `\n${excerpt}\n${caret}\nERROR at Row:1:Column:${column + 1}\n${cause}`);
}

export const sessionExpired = () => new Refusal(401, 'INVALID_SESSION_ID', 'Session expired or invalid');

export const responseOf = ({ status, body }) => Response.json(body, { status });

const refusing = (status, errorCode, message) => () => responseOf(new Refusal(status, errorCode, message));

const page = (status, text) => () =>
  new Response(`<html><body><h1>${text}</h1></body></html>`, {
    status,
    headers: { 'content-type': 'text/html' },
  });

/** What `org.fail(name)` answers with. */
export const FAILURES = {
  'login-expired': () => responseOf(sessionExpired()),
  'login-not-for-api': refusing(
    401,
    'INVALID_SESSION_ID',
    'This session is not valid for use with the REST API',
  ),
  'api-disabled': refusing(403, 'API_DISABLED_FOR_ORG', 'The REST API is not enabled for this Organization.'),
  'daily-limit': refusing(403, 'REQUEST_LIMIT_EXCEEDED', 'TotalRequests Limit exceeded.'),
  'server-error': refusing(500, 'UNKNOWN_EXCEPTION', 'An unexpected error occurred.'),
  'not-found': () => responseOf(notFound()),
  'not-json': page(200, 'Sign in to the network'),
  maintenance: page(503, 'We are down for maintenance'),
  redirect: () => Response.redirect('https://login.salesforce.com/', 302),
  hang: () => new Promise(() => {}),
};
