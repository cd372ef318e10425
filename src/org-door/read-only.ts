import type { ApiRequest } from '../org/live/transport.ts';
import { OrgError } from '../org/org-error.ts';

// A list of what is allowed, because GET alone is not safe: the Tooling API runs Apex and tests on a GET.
const READABLE =
  /^\/services\/data(\/v\d+\.0(\/tooling)?(\/query(\/[\w-]+)?|\/sobjects(\/\w+){0,2})?)?\/?(\?q=[^&#]*|\?fields=[\w,%]*)?$/;
const LOG_TEXT = /^\/services\/data\/v\d+\.0\/tooling\/sobjects\/ApexLog\/\w+\/Body$/;
const COMPOSITE = /^\/services\/data\/v\d+\.0(\/tooling)?\/composite\/?$/;

function check(path: string, allowed: RegExp): string {
  if (allowed.test(path)) return path;
  throw new OrgError('unexpected', `Orgside only reads an org, so it did not request ${path.slice(0, 100)}.`);
}

/** The HTTP method and body for a request, or an error if it could do anything but read. */
export function readOnlyInit({ path, composite }: ApiRequest): { method: 'GET' | 'POST'; body?: string } {
  if (!composite && LOG_TEXT.test(path)) return { method: 'GET' };
  check(path, composite ? COMPOSITE : READABLE);
  if (!composite) return { method: 'GET' };
  const compositeRequest = composite.map((url, index) => ({
    method: 'GET',
    url: check(url, READABLE),
    referenceId: `r${index}`,
  }));
  return { method: 'POST', body: JSON.stringify({ allOrNone: false, compositeRequest }) };
}
