import type { LogDocument, LoggedCall, LoggedStatement, TriggerScene } from '../../documents/log.ts';
import type { EventTrace, TraceNode } from '../../documents/tree.ts';
import { groupBy } from '../../helpers/group-by.ts';
import { lower, sameName } from '../../org/names.ts';
import { plural } from '../../overview/export/plural.ts';
import { sameLoggedObject } from '../object-names.ts';
import { type HeldNode, loggedName, markFinder, placesIn } from '../source/marks.ts';
import { timeText } from '../wording.ts';
import {
  DID_NOT_RUN,
  IDLE_BENEATH,
  isWholeOn,
  ran,
  ranText,
  totalTimes,
  type Verdict,
  verdict,
} from './verdict.ts';

const LATER = verdict('unknown', 'has a log of its own');

/** Those that pass the first test that any passes. Lines move when source changes, and a model hides callers. */
function nearest(places: HeldNode[], ...tests: ((place: HeldNode) => boolean)[]): TraceNode[] {
  const found = tests.map((test) => places.filter(test)).find(({ length }) => length > 0) ?? [];
  return found.map(({ node }) => node);
}

function byNode<Logged>(entries: readonly Logged[], nodesOf: (entry: Logged) => TraceNode[]) {
  const pairs = entries.flatMap((entry) => nodesOf(entry).map((node) => ({ node, entry })));
  const groups = groupBy(pairs, ({ node }) => node);
  return (node: TraceNode) => groups.get(node)?.map(({ entry }) => entry);
}

/** Gives a verdict to each node of a trigger's tree, from the trigger's runs on that event. */
export function judgeCalls(
  trace: EventTrace,
  runs: readonly TriggerScene[],
  log: LogDocument,
  verdicts: Map<object, Verdict>,
): void {
  const { calls } = trace;
  const places = groupBy(placesIn(calls), ({ node }) =>
    node.kind === 'call' ? ` ${loggedName(node.name)}` : node.kind,
  );
  const hasMethods = !log.unlogged.includes('methods');
  const nodesOfCall = ({ name, caller = '', line }: LoggedCall) =>
    nearest(
      places.get(` ${lower(name)}`) ?? [],
      ({ holder, node }) => sameName(holder, caller) && node.at.line === line,
      ({ holder }) => sameName(holder, caller),
      () => true,
    );
  const nodesOfStatement = (statement: LoggedStatement) => {
    const isHeld = ({ holder }: HeldNode) => !hasMethods || sameName(holder, statement.holder ?? '');
    const isOn = ({ node }: HeldNode) =>
      node.kind !== 'call' && sameLoggedObject(node.object, statement.object);
    const isAt = ({ node }: HeldNode) => node.at.line === statement.line;
    const held = (places.get(statement.kind) ?? []).filter(isHeld);
    return nearest(
      held,
      (one) => isAt(one) && isOn(one),
      (one) => hasMethods && isOn(one),
      (one) => hasMethods && isAt(one),
    );
  };
  const statements = runs.flatMap((run) => run.statements);
  const entered = runs.flatMap((run) => run.calls);
  const callsAt = byNode(entered, nodesOfCall);
  const callsBehind = byNode(entered, markFinder(trace));
  const statementsAt = byNode(statements, nodesOfStatement);
  // A statement that fits no node may be one that a framework sent for it.
  const strays = new Set(
    statements.filter((one) => nodesOfStatement(one).length === 0).map(({ kind }) => kind),
  );

  function judge(node: TraceNode): Verdict | undefined {
    if (node.kind === 'call') {
      const logged = callsAt(node);
      if (logged) return ran(totalTimes(logged), logged);
      return node.declaration && !node.plumbing && isWholeOn(log, 'methods') ? DID_NOT_RUN : undefined;
    }
    const behind = callsBehind(node);
    if (behind)
      return {
        ...ran(totalTimes(behind.filter(({ role }) => role !== 'loading')), behind),
        reached: classesOf(behind),
      };
    const logged = statementsAt(node);
    if (logged) return statementVerdict(logged);
    if (node.kind !== 'query' && node.kind !== 'dml') return undefined;
    // Custom metadata can be read with no query.
    const isLogged = node.object !== undefined && !/__mdt$/i.test(node.object) && !strays.has(node.kind);
    return isLogged && isWholeOn(log, 'database') ? DID_NOT_RUN : undefined;
  }

  function walk(nodes: readonly TraceNode[], inherited?: Verdict): void {
    const jobs = nodes.filter(({ kind }) => kind === 'async');
    for (const node of nodes) {
      const isJob =
        node.kind === 'call' && jobs.some(({ at }) => at.name === node.at.name && at.line === node.at.line);
      const own = inherited ?? (isJob && !callsAt(node) ? LATER : judge(node));
      if (own) verdicts.set(node, own);
      if (own !== LATER) walk(node.children ?? [], own?.outcome === 'idle' ? IDLE_BENEATH : undefined);
    }
  }
  walk(calls, runs.length === 0 ? IDLE_BENEATH : undefined);
}

const classesOf = (calls: readonly LoggedCall[]) => [
  ...new Set(
    calls.map(({ name, role }) => (role === 'loading' ? name : name.slice(0, name.lastIndexOf('.')))),
  ),
];

function statementVerdict(logged: readonly LoggedStatement[]): Verdict {
  const sum = (key: 'rows' | 'ms') => logged.reduce((total, one) => total + one[key], 0);
  return verdict('ran', ranText(totalTimes(logged)), timeText(sum('ms')), plural(sum('rows'), 'row'));
}
