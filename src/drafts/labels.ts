import type { Reason } from './model.ts';

export const REASON_LABELS: Record<Reason, string> = {
  latest: 'Latest',
  interval: 'Earlier',
  deletion: 'Before a deletion',
  mode: 'Before a switch of mode',
  replaced: 'Replaced by a restore',
};

const TIME = new Intl.DateTimeFormat('en', { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });
const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

/** Such as "Today 9:41 AM", "Yesterday 5:02 PM" or "Mar 3, 9:41 AM". */
export function describeTime(time: number, now = Date.now()): string {
  const [then, today, yesterday] = [new Date(time), new Date(now), new Date(now)];
  yesterday.setDate(today.getDate() - 1);
  if (then.toDateString() === today.toDateString()) return `Today ${TIME.format(then)}`;
  if (then.toDateString() === yesterday.toDateString()) return `Yesterday ${TIME.format(then)}`;
  return `${(then.getFullYear() === today.getFullYear() ? DAY : DATE).format(then)}, ${TIME.format(then)}`;
}
