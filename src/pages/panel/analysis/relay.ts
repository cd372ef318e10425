// A transport across a worker's boundary, which neither an `AbortSignal` nor an error's class can cross.

import type { ApiRequest, ApiResponse, Transport } from '../../../org/live/transport.ts';
import { type Outcome, outcomeOf, unwrap } from '../../../org-door/outcome.ts';

export interface Relay {
  send(id: number, request: ApiRequest): Promise<Outcome<ApiResponse>>;
  cancel(id: number): void;
}

/** The page's end. `closed` cancels every request. */
export function relayTo(transport: Transport, closed: AbortSignal): Relay {
  const running = new Map<number, AbortController>();
  return {
    send(id, request) {
      const own = new AbortController();
      running.set(id, own);
      const response = transport.send(request, AbortSignal.any([own.signal, closed]));
      return outcomeOf(response).finally(() => running.delete(id));
    },
    cancel: (id) => running.get(id)?.abort(),
  };
}

/** The worker's end. */
export function transportOver(relay: Relay): Transport {
  let sent = 0;
  return {
    async send(request, signal) {
      signal.throwIfAborted();
      const id = ++sent;
      const cancel = () => relay.cancel(id);
      signal.addEventListener('abort', cancel);
      const outcome = await relay.send(id, request);
      signal.removeEventListener('abort', cancel);
      signal.throwIfAborted();
      return unwrap(outcome);
    },
  };
}
