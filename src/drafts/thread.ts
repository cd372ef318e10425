import { shortId } from './salesforce-id.ts';

/** The key prefixes of a forum question and of a feed item. */
const POST = /^(906|0D5)/i;
/** A group and a topic: like a post, each is the same whatever path or slug surrounds its id. */
const FEED = /^(0F9|0TO)/i;

const SECRET_PARAMETER = /^(sid|.*token|.*nonce|.*password|jsessionid)$/i;
/** Parameters that say how a page was reached or is shown, not which page it is. */
const INCIDENTAL_PARAMETER =
  /^(utm_.*|gclid|fbclid|_ga|_gl|ref|source|lang|language|locale|sort|feedtype|criteria|dc|ws|uid|count|returl|starturl|saveurl|cancelurl|backgroundcontext|navigationlocation|nooverride|isdtp|sfdciframe(origin|host)|tour|clc|ltn_app_id|\d\.source)$/i;

interface Address {
  segments: string[];
  parameters: [string, string][];
}

/** The same text for every spelling of an address, and a different one for every other thread or page. */
export function threadAt(url: string): string {
  const { segments, parameters } = parse(url);
  const feed = segments.map(shortId).findLast((id) => id && FEED.test(id));
  const known = postAt(url) ?? feed ?? recordIn(segments);
  if (known) return known;
  const query = parameters.map(([name, value]) => `${name}=${shortId(value) ?? value}`).sort();
  const path = `/${segments.map((segment) => shortId(segment) ?? segment).join('/')}`;
  return query.length ? `${path}?${query.join('&')}` : path;
}

/** The id of the question or feed item that an address shows. */
export function postAt(url: string): string | undefined {
  const { segments, parameters } = parse(url);
  const values = parameters.filter(([name]) => !/parent|related|from/i.test(name)).map(([, value]) => value);
  // The last wins: a single-page navigation changes the hash and leaves the old query in place.
  return [...segments, ...values].map(shortId).findLast((id) => id && POST.test(id));
}

export const isPost = (thread: string): boolean => POST.test(thread) && thread.length === 15;

/** The address as it is stored, to open the thread again. */
export function withoutSecrets(url: string): string {
  const address = new URL(url);
  address.username = '';
  address.password = '';
  for (const name of [...address.searchParams.keys()]) {
    if (SECRET_PARAMETER.test(name)) address.searchParams.delete(name);
  }
  if (/token=/i.test(address.hash)) address.hash = '';
  return address.href;
}

/** `/lightning/r/Case/ID/view`, with or without the object's name, and Classic's `/ID` and `/ID/e`. */
function recordIn(segments: string[]): string | undefined {
  const match = /^(?:lightning\/r\/(?:\w+\/)?(\w+)\/(?:view|edit)|(\w+)(?:\/e)?)$/.exec(segments.join('/'));
  return shortId(match?.[1] ?? match?.[2] ?? '');
}

function parse(url: string): Address {
  const { pathname, searchParams, hash } = new URL(url);
  // A hash is a route if it looks like one. Otherwise it is a place on the page.
  const route = /^#[!/]|=/.test(hash) ? hash.replace(/^#!?/, '').split(/[/?&]/) : [];
  const routeParameters = new URLSearchParams(route.filter((part) => part.includes('=')).join('&'));
  return {
    segments: [...pathname.split('/'), ...route.filter((part) => !part.includes('='))].filter(Boolean),
    parameters: [...searchParams, ...routeParameters].filter(
      ([name]) => !SECRET_PARAMETER.test(name) && !INCIDENTAL_PARAMETER.test(name),
    ),
  };
}
