// Remarks on what happened more than once.

import type { Remark, SaveScene, TriggerScene } from '../../documents/log.ts';
import { groupBy } from '../../helpers/group-by.ts';
import { listed } from '../../helpers/listed.ts';
import { plural } from '../../overview/export/plural.ts';
import { sameLoggedObject } from '../object-names.ts';
import { ofKind, savesAround, type Visit } from '../visits.ts';
import { inWords, pathTo, sceneTitle, timesText } from '../wording.ts';

/** Fewer runs of a query are usual, as when a save has a few chunks. */
const MANY_QUERIES = 5;

const at = (visit: Visit) => ({ path: pathTo(visit), logLine: visit.scene.logLine });

function causeText({ scene, parent }: Visit<SaveScene>): string {
  if (scene.cause === 'field-update') return 'a field update';
  if (scene.cause === 'platform' || !parent) return 'Salesforce itself';
  return (scene.cause === 'apex' && scene.by) || sceneTitle(parent.scene);
}

export function savedAgain(visits: readonly Visit[], records: ReadonlyMap<SaveScene, Set<string>>): Remark[] {
  const saves = ofKind(visits, 'save');
  const nested = groupBy(
    saves.filter(({ scene }) => scene.again),
    (visit) => pathTo(visit).join(),
  );
  const during = [...nested.values()].map(([first, ...others]): Remark => {
    const { again, object } = first.scene;
    const by = causeText(first);
    const times = others.length > 0 ? `, ${timesText(others.length + 1)}` : '';
    const message =
      again === 'surely'
        ? `A record of ${object} was saved again during its own save, by ${by}${times}.`
        : `${object} was saved during a save of ${object}, by ${by}${times}. The log does not tell whether the records are the same.`;
    return { topic: 'saved-again', severity: again === 'surely' ? 'warning' : 'note', message, ...at(first) };
  });
  const seen = new Set<string>();
  const later = saves.filter(({ scene }) => {
    const ids = [...(records.get(scene) ?? [])];
    const isKnown = ids.some((id) => seen.has(id));
    for (const id of ids) seen.add(id);
    return isKnown && !scene.again;
  });
  const after = [...groupBy(later, ({ scene }) => scene.object).values()].map(
    (group): Remark => ({
      topic: 'saved-again',
      severity: 'note',
      message: `${plural(group.length, 'save')} of ${group[0].scene.object} held a record that had been saved earlier in this log.`,
      ...at(group[0]),
    }),
  );
  return [...during, ...after];
}

const REASONS = {
  nested: 'inside a save of the same object',
  chunk: 'for a further chunk of 200 records',
  retry: 'on a retry without the failed rows',
  other: 'in a later save',
};

function reasonFor(visit: Visit<TriggerScene>): keyof typeof REASONS {
  const { round } = visit.scene;
  const [own, ...outer] = savesAround(visit).reverse();
  if (round === 'chunk' || round === 'retry') return round;
  return round || outer.some(({ object }) => sameLoggedObject(object, own?.object)) ? 'nested' : 'other';
}

export function triggersAgain(visits: readonly Visit[]): Remark[] {
  return [...groupBy(ofKind(visits, 'trigger'), ({ scene }) => scene.name)].flatMap(
    ([name, runs]): Remark[] => {
      const repeated = [...groupBy(runs, ({ scene }) => scene.event)].filter(([, { length }]) => length > 1);
      const later = repeated.flatMap(([, group]) => group.slice(1));
      const reasons = groupBy(later, reasonFor);
      const nested = reasons.get('nested')?.[0];
      const shown = nested ?? later[0];
      if (!shown) return [];
      const counts = listed(repeated.map(([event, { length }]) => `${timesText(length)} ${inWords(event)}`));
      const why = listed(
        [...reasons].map(
          ([reason, { length }]) => `${reasons.size > 1 ? `${timesText(length)} ` : ''}${REASONS[reason]}`,
        ),
      );
      const message = `${name} ran ${counts}. It ran again ${why}${nested ? '' : ', which is not recursion'}.`;
      return [{ topic: 'trigger-again', severity: nested ? 'warning' : 'note', message, ...at(shown) }];
    },
  );
}

export function repeatedQueries(visits: readonly Visit[]): Remark[] {
  const queries = visits.flatMap((visit) => {
    const { scene } = visit;
    if (!('statements' in scene)) return [];
    return scene.statements.flatMap((one) =>
      one.kind === 'query' ? { ...one, holder: one.holder ?? scene.name, visit } : [],
    );
  });
  const groups = [...groupBy(queries, ({ holder, line, text }) => `${holder} ${line} ${text}`).values()];
  return groups
    .map((group) => ({ group, times: group.reduce((sum, one) => sum + one.times, 0) }))
    .filter(({ times }) => times >= MANY_QUERIES)
    .sort((a, b) => b.times - a.times)
    .map(({ group, times }): Remark => {
      const {
        holder,
        line,
        object,
        visit,
        times: most,
      } = group.reduce((a, b) => (b.times > a.times ? b : a));
      const spread = group.length > 1 ? `, in ${group.length} runs of its trigger or code` : '';
      return {
        topic: 'repeated-query',
        severity: most >= MANY_QUERIES ? 'warning' : 'note',
        message: `The query${object ? ` of ${object}` : ''} in ${holder}, line ${line}, ran ${times} times${spread}.`,
        ...at(visit),
      };
    });
}
