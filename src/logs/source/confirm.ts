import type { Finding, Stop } from '../../documents/finding.ts';
import type { LogDocument, LoggedStatement, TriggerScene } from '../../documents/log.ts';
import type { Overview } from '../../documents/overview.ts';
import { groupBy } from '../../helpers/group-by.ts';
import { sameName } from '../../org/names.ts';
import { plural } from '../../overview/export/plural.ts';
import { ofKind, savesAround, type Visit, visitsOf } from '../visits.ts';
import { inWords, pathText, pathTo, timesText } from '../wording.ts';
import { isSaveOf, saveOf, triggerNamed } from './runs.ts';

interface Case {
  path: Stop[];
  log: LogDocument;
  /** The scenes within the saves of the finding's object. */
  visits: Visit[];
  /** The runs of the triggers on the finding's path. */
  runs: Visit<TriggerScene>[];
  overview: Overview;
}

/** Says what in the log bears a finding out, if anything does. */
type Proof = (given: Case) => string | undefined;

/** A stop is named after its method, or after the trigger whose body holds it. */
const isAt = (stop: Stop | undefined, holder: string, line: number) =>
  sameName(stop?.name, holder) && stop?.line === line;

function repeated(kind: LoggedStatement['kind'], what: string): Proof {
  return ({ path, runs }) => {
    const counts = runs.flatMap(({ scene }) =>
      scene.statements.flatMap(({ holder = path[0]?.name ?? '', line, ...statement }) =>
        statement.kind === kind && isAt(path.at(-1), holder, line) ? statement.times : [],
      ),
    );
    const most = counts.reduce((a, b) => Math.max(a, b), 0);
    return most > 1 ? `${what} ran ${timesText(most)} in one run of ${path[0]?.name}.` : undefined;
  };
}

const repeatedElement: Proof = ({ path, visits }) => {
  const element = path.at(-1)?.source?.element;
  for (const { scene } of ofKind(visits, 'flow')) {
    const times = scene.elements.find(({ name }) => sameName(name, element))?.times ?? 0;
    if (times > scene.interviews)
      return `${element} ran ${timesText(times)} for ${plural(scene.interviews, 'record')}.`;
  }
  return undefined;
};

const savedItself: Proof = ({ path, runs, overview }) => {
  const saves = runs.flatMap(({ scene }) => scene.children).filter((scene) => scene.kind === 'save');
  const own = saves.find(
    (save) => isSaveOf(overview, save) && isAt(path.at(-1), save.by ?? path[0]?.name ?? '', save.line ?? 0),
  );
  return (
    own && `That statement saved ${plural(own.rows ?? 0, 'row')} of ${own.object} during the trigger's run.`
  );
};

const refired: Proof = ({ runs }) => {
  const run = runs.find(
    (visit) => saveOf(visit)?.cause === 'field-update' && visit.parent?.parent?.scene.kind === 'step',
  );
  return run && `A field update ran ${run.scene.name} again.`;
};

const ranTogether: Proof = ({ runs }) => {
  const orders = [...groupBy(runs, (visit) => `${saveOf(visit)?.logLine} ${visit.scene.event}`).values()];
  const together = orders.find((group) => group.some(({ scene }) => scene.name !== group[0].scene.name));
  const names = [...new Set(together?.map(({ scene }) => scene.name))];
  return together && `They ran ${inWords(together[0].scene.event)} in this order: ${names.join(', ')}.`;
};

const cameBack: Proof = ({ path, visits, overview }) => {
  const back = ofKind(visits, 'save').find((visit) => {
    const { by, line } = visit.scene;
    const isOnPath = path.some(
      (stop) => isAt(stop, by ?? '', line ?? 0) || sameName(stop.source?.element, by),
    );
    return (
      isOnPath &&
      isSaveOf(overview, visit.scene) &&
      savesAround(visit).some((save) => isSaveOf(overview, save))
    );
  });
  return back && `The save came back: ${pathText(pathTo(back))}.`;
};

const failedThere: Proof = ({ path, log: { error } }) => {
  const [top] = error?.stack ?? [];
  const stop = path.at(-1);
  const isThere =
    top && (isAt(stop, top.name, top.line) || isAt(stop, top.name.replace(/^\w+\./, ''), top.line));
  return isThere ? `The log's ${error?.type} was thrown there.` : undefined;
};

const PROOFS: Record<string, Proof> = {
  'soql-in-loop': repeated('query', 'The query'),
  'dml-in-loop': repeated('dml', 'The statement'),
  'soql-in-flow-loop': repeatedElement,
  'dml-in-flow-loop': repeatedElement,
  'self-dml': savedItself,
  'workflow-refire': refired,
  'multiple-triggers': ranTogether,
  'unguarded-cycle': cameBack,
  'halting-assert': failedThere,
  'illegal-in-trigger': failedThere,
};

/** For an overview's findings: what in the log bears one out. A line must match, so changed source confirms nothing. */
export function evidenceIn(log: LogDocument, overview: Overview): (finding: Finding) => string | undefined {
  const visits = visitsOf(log.story).filter((visit) =>
    savesAround(visit).some((save) => isSaveOf(overview, save)),
  );
  const allRuns = ofKind(visits, 'trigger').filter((visit) => isSaveOf(overview, saveOf(visit)));
  return ({ rule, path }) => {
    const runs = allRuns.filter(({ scene }) => {
      const trigger = triggerNamed(overview, scene.name);
      return path.some(({ name }) => sameName(name, trigger?.name));
    });
    return Object.hasOwn(PROOFS, rule) ? PROOFS[rule]?.({ path, log, visits, runs, overview }) : undefined;
  };
}
