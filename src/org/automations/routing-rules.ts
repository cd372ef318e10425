import type { Item, ItemKind, Operation, SaveStepName } from '../../documents/item.ts';
import { PARTS, type PartType } from '../files/part-types.ts';
import { quote } from '../live/soql.ts';
import { flag, type Metadata, text } from '../metadata.ts';
import type { OrgObject } from '../objects.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details, SAVES } from './automation.ts';
import type { AutomationType } from './automation-type.ts';
import { unescapeName } from './identity.ts';
import { stepAppliesTo } from './scope.ts';

interface RoutingRules {
  step: SaveStepName;
  kind: ItemKind;
  operations: readonly Operation[];
  parts: PartType;
  runs: string;
  query(...args: Parameters<AutomationType['fromApi']>): Promise<Metadata[]>;
  setupPath(object: OrgObject): string;
}

export const assignmentRules = routingRules({
  step: 'assignment-rules',
  kind: 'assignment-rule',
  operations: SAVES,
  parts: PARTS.assignmentRules,
  runs: 'Only when the save asks for assignment rules',
  query: (api, { object }) =>
    api.query(`SELECT Name, Active FROM AssignmentRule WHERE SobjectType = ${quote(object.name)}`),
  setupPath: setupPaths.assignmentRules,
});

export const autoResponseRules = routingRules({
  step: 'auto-response-rules',
  kind: 'auto-response-rule',
  operations: ['insert'],
  parts: PARTS.autoResponseRules,
  runs: 'Only when the save asks for an auto-response, as web and email submissions do',
  query: (api, { object }) =>
    api.toolingQuery(
      `SELECT Name, Active FROM AutoResponseRule WHERE EntityDefinitionId = ${quote(object.name)}`,
    ),
  setupPath: setupPaths.autoResponseRules,
});

/** Both kinds exist only for cases and leads, and differ only in where they are kept. */
function routingRules({
  step,
  kind,
  operations,
  parts,
  runs,
  query,
  setupPath,
}: RoutingRules): AutomationType {
  const place = (item: Omit<Item, 'kind'>): Automation => ({
    step,
    operations,
    item: { ...item, kind, managed: false, details: details({ label: 'Runs', text: runs }) },
  });
  return {
    steps: [step],
    fromFolder: (folder, { object, skipped }) =>
      folder
        .parts(parts, object.name, { skipped })
        .map(({ name, metadata }) => place({ name: unescapeName(name), active: flag(metadata, 'active') })),
    async fromApi(api, subject) {
      const rows = stepAppliesTo(step, subject.object) ? await query(api, subject) : [];
      return rows.map((row) =>
        place({
          name: text(row, 'Name') ?? '',
          active: flag(row, 'Active'),
          setupPath: setupPath(subject.object),
        }),
      );
    },
  };
}
