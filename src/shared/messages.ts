import browser, { type Runtime } from 'webextension-polyfill';

export type Sender = Runtime.MessageSender;

/** Who may use a route: a content script in a web page, or one of the extension's own pages. */
export type Caller = 'content' | 'page';

/** A request to the service worker, with the types of its payload and of its answer. */
export interface Route<Request, Response> {
  readonly name: string;
  readonly from: Caller;
  /** Never set; it only carries the two types. */
  readonly signature?: (request: Request) => Response;
}

interface Envelope {
  route: string;
  request: unknown;
}

type Reply<Response> = { value: Response } | { error: { name: string; message: string } };

export function route<Request = void, Response = void>(name: string, from: Caller): Route<Request, Response> {
  return { name, from };
}

/** Posts the message before it returns, so it also works while a page unloads. Rejects with the handler's error. */
export async function send<Request, Response>(
  to: Route<Request, Response>,
  request: Request,
): Promise<Response> {
  const reply = await browser.runtime.sendMessage<Envelope, Reply<Response> | undefined>({
    route: to.name,
    request,
  });
  if (!reply) throw new Error(`Orgside's service worker did not answer "${to.name}".`);
  if ('error' in reply) throw Object.assign(new Error(reply.error.message), { name: reply.error.name });
  return reply.value;
}

/** Call it while the service worker starts: Chrome wakes the worker only for listeners added by then. */
export function serve<Request, Response>(
  served: Route<Request, Response>,
  handle: (request: Request, sender: Sender) => Response | Promise<Response>,
): void {
  async function answer(request: Request, sender: Sender): Promise<Reply<Response>> {
    try {
      if (callerOf(sender) !== served.from) throw new Error(`"${served.name}" is not open to this sender.`);
      return { value: await handle(request, sender) };
    } catch (error) {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      return { error: { name, message } };
    }
  }
  browser.runtime.onMessage.addListener((message: unknown, sender: Sender) => {
    const envelope = message as Envelope | null;
    return envelope?.route === served.name ? answer(envelope.request as Request, sender) : undefined;
  });
}

export function callerOf(sender: Sender): Caller {
  return sender.url?.startsWith(browser.runtime.getURL('')) ? 'page' : 'content';
}
