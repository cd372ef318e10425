import { readLastResult, writeLastResult } from '../../../org-door/protocol.ts';
import { send } from '../../../shared/messages.ts';
import type { LastOverview } from '../host.ts';

/** The bundle's address holds a hash of its code and of the worker's, which an unpacked copy's version does not. */
const build = import.meta.url;

/** Never rejects: with no login or no storage there is no last overview, and the reading says what is wrong. */
export async function lastOverview(object: string): Promise<LastOverview | undefined> {
  try {
    const { owner, json } = await send(readLastResult, { object, build });
    return {
      overview: json ? JSON.parse(json) : undefined,
      replace(overview) {
        const result = { owner, json: overview ? JSON.stringify(overview) : '' };
        send(writeLastResult, { object, build, result }).catch(() => {});
      },
    };
  } catch {
    return undefined;
  }
}
