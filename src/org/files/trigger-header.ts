import { TRIGGER_EVENTS, type TriggerEvent } from '../../documents/trigger-events.ts';
import { lower } from '../names.ts';

const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const HEADER = /^\s*trigger\s+(?:\w+\.)?(\w+)\s+on\s+(?:\w+\s*\.\s*)?(\w+)\s*\(([^)]*)\)/i;

/** What the first line of a trigger declares. The rest of it need not parse. */
export function parseTriggerHeader(
  source: string,
): { name: string; object: string; events: TriggerEvent[] } | undefined {
  const [, name, object, list] = HEADER.exec(source.replace(COMMENT, ' ')) ?? [];
  if (!name || !object || !list) return undefined;
  const declared = lower(list).replace(/\s/g, '').split(',');
  return { name, object, events: TRIGGER_EVENTS.filter((event) => declared.includes(lower(event))) };
}
