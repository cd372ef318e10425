import type { Finding } from '../documents/finding.ts';
import type { Overview } from '../documents/overview.ts';
import { ofKind } from '../facts/fact.ts';
import type { ObjectFacts } from '../facts/work.ts';
import { distinct } from '../helpers/distinct.ts';
import { sameName } from '../org/names.ts';
import type { RaisedFinding } from './raised.ts';
import { SAVE_RULES } from './saves/list.ts';
import { allFacts } from './saves/rule.ts';
import { weighFindings } from './weigh.ts';

/** The findings that were raised as Apex was traced. The paths of an action's begin at its method. */
export interface ApexFindings {
  inTriggers: readonly RaisedFinding[];
  inActions: readonly { name: string; findings: Finding[] }[];
}

/** Those of invocable Apex, each led to from the first flow that calls it. One that a trigger reaches too stands once. */
function underFlows({ inTriggers, inActions }: ApexFindings, saves: ObjectFacts): Finding[] {
  const calls = ofKind(allFacts(saves), 'call');
  const keyOf = ({ rule, path }: Finding) => JSON.stringify([rule, path.at(-1)?.source]);
  const reported = new Set(inTriggers.map(keyOf));
  const placed = inActions.flatMap(({ name, findings }) => {
    const call = calls.find(({ target }) => target.kind === 'class' && sameName(target.name, name));
    return call ? findings.map((finding) => ({ ...finding, path: [...call.path, ...finding.path] })) : [];
  });
  return distinct(placed, keyOf).filter((finding) => !reported.has(keyOf(finding)));
}

/** All of an object's findings, warnings first. */
export function gatherFindings(
  apex: ApexFindings,
  saves: ObjectFacts,
  operations: Overview['operations'],
): Finding[] {
  const acrossTools = SAVE_RULES.flatMap((rule) => rule(saves));
  return weighFindings([...apex.inTriggers, ...underFlows(apex, saves), ...acrossTools], operations);
}
