import type { LoggedCall } from '../../documents/log.ts';
import type { EffectNode, EventTrace, TraceNode } from '../../documents/tree.ts';
import { groupBy } from '../../helpers/group-by.ts';
import { lower } from '../../org/names.ts';

/** A node, with the method that holds it as a log names that. */
export interface HeldNode {
  node: TraceNode;
  holder: string;
}

/** The kinds of node at which a trace says that it cannot see further. */
const MARKS: readonly TraceNode['kind'][] = ['unresolved', 'hidden', 'unparsed', 'cut'];

export const loggedName = (name: string) => lower(name.replace(/ static initialiser$/, ''));

export function placesIn(nodes: readonly TraceNode[], holder = ''): HeldNode[] {
  return nodes.flatMap((node) => [
    { node, holder },
    ...placesIn(node.children ?? [], node.kind === 'call' ? loggedName(node.name) : holder),
  ]);
}

/** Lines move when source changes, and one may hold several marks, so those that name the method come first. */
function marksFitting(marks: EffectNode[], { name, role, line }: LoggedCall): EffectNode[] {
  const word =
    role === 'constructor' || role === 'loading' ? 'newinstance' : lower(name.split('.').at(-1) ?? '');
  const named = marks.filter(({ text }) =>
    lower(text)
      .match(/(?<=\.)\w+/g)
      ?.includes(word),
  );
  const isOnLine = ({ at }: EffectNode) => at.line === line;
  if (named.length === 0) return marks.filter(isOnLine);
  return named.some(isOnLine) ? named.filter(isOnLine) : named;
}

/** Gives the marks at which a call that the trace lacks was made. It is empty for any other call. */
export function markFinder({ calls, reaches }: EventTrace): (call: LoggedCall) => EffectNode[] {
  const known = new Set(reaches.map(lower));
  const marks = groupBy(
    placesIn(calls).filter(({ node }) => MARKS.includes(node.kind)),
    ({ holder }) => holder,
  );
  return (call) => {
    const held = known.has(lower(call.name)) ? [] : (marks.get(lower(call.caller ?? '')) ?? []);
    return marksFitting(
      held.flatMap(({ node }) => (node.kind === 'call' ? [] : node)),
      call,
    );
  };
}

/** The names of the calls that were made at a mark, and of all that those led to. */
export function namesBehindMarks(trace: EventTrace, calls: readonly LoggedCall[]): Set<string> {
  const marksOf = markFinder(trace);
  const callees = groupBy(calls, ({ caller }) => caller);
  const names = new Set(calls.filter((call) => marksOf(call).length > 0).map(({ name }) => name));
  // The set grows as it is walked.
  for (const caller of names) for (const { name } of callees.get(caller) ?? []) names.add(name);
  return names;
}
