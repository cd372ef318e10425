import { parseTriggerHeader } from '../../org/files/trigger-header.ts';
import { apexFileOf, exists } from '../../org/live/apex-rows.ts';
import { NO_CACHE } from '../../org/live/cache.ts';
import { LiveClasses } from '../../org/live/live-classes.ts';
import { findObject } from '../../org/live/live-objects.ts';
import { queryTriggers, triggersOn, withBodies } from '../../org/live/live-triggers.ts';
import { children, flag, type Metadata } from '../../org/metadata.ts';
import { sameName } from '../../org/names.ts';
import { classNames } from '../examples.ts';
import { fails, HOLDS, notTried, onExamples } from '../result.ts';
import { type Assumption, accepted, haveTheirColumns } from './assumption.ts';

const USEFUL_PAGE = 20;

/** An event has no other. */
const isOnlyAfterInsert = (row: Metadata) =>
  Object.keys(row).every(
    (column) => !/^Usage(Before|After)/.test(column) || flag(row, column) === (column === 'UsageAfterInsert'),
  );

export const APEX: Assumption[] = [
  {
    claim: '`ApexTrigger` has the columns `Name`, `NamespacePrefix`, `TableEnumOrId` and `EntityDefinition`.',
    otherwise: 'Triggers are unreadable.',
    check: (probe) => haveTheirColumns(probe, 'ApexTrigger'),
  },
  {
    claim: `A query for the \`Body\` of classes gives at least ${USEFUL_PAGE} on a page.`,
    otherwise: 'Reading takes more API calls.',
    async check(probe) {
      await new LiveClasses(probe.sample(), NO_CACHE).get(await classNames(probe));
      const pages = probe.recorder
        .answers('ApexClass by Name')
        .map((page) => ({ rows: children(page, 'records'), isLast: page.done !== false }))
        .filter(
          ({ rows, isLast }) => rows[0] && 'Body' in rows[0] && (!isLast || rows.length >= USEFUL_PAGE),
        );
      return onExamples(pages, ({ rows }) => rows.length >= USEFUL_PAGE, {
        none: 'The org has too few classes.',
        wrong: 'A page was shorter.',
      });
    },
  },
  {
    claim: 'A trigger on a change event is listed under `AccountChangeEvent` or `Name__ChangeEvent`.',
    otherwise: 'Such triggers are missed.',
    async check({ sample }) {
      const api = sample();
      const rows = (await queryTriggers(api)).filter(exists).filter(isOnlyAfterInsert).slice(0, 25);
      const headers = rows.map((row) => ({ ...apexFileOf(row), active: true, object: '', events: [] }));
      for (const { id, body = '' } of await withBodies(api, headers)) {
        const [, stem] = /^(\w+)ChangeEvent$/i.exec(parseTriggerHeader(body)?.object ?? '') ?? [];
        if (!stem) continue;
        const found = await triggersOn(api, await findObject(api, stem.replace(/__$/, '__c')));
        return found.some((one) => one.id === id) ? HOLDS : fails('One was not found from its object.');
      }
      return notTried('No trigger on a change event was found.');
    },
  },
  {
    claim: "A package's code has a namespace, and a `ManageableState` of installed or deprecated.",
    otherwise: 'The "Managed" badge is wrong.',
    async check(probe) {
      const api = probe.sample();
      const [own, names] = await Promise.all([
        api.namespace(),
        classNames(probe, 'WHERE NamespacePrefix != null'),
      ]);
      if (accepted(probe, 'Organization').state !== 'holds')
        return notTried("The org's own namespace is not known.");
      const files = await new LiveClasses(api, NO_CACHE).get(names.slice(0, 5));
      const packaged = files.filter(({ namespace }) => namespace && !sameName(namespace, own));
      return onExamples(packaged, ({ managed }) => managed, {
        none: 'No class of an installed package was found.',
        wrong: 'A class of another namespace has another state.',
      });
    },
  },
];
