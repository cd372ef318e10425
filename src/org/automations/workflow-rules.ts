import type { Item } from '../../documents/item.ts';
import type { Component } from '../files/metadata-files.ts';
import { PARTS } from '../files/part-types.ts';
import { children, flag, type Metadata, text } from '../metadata.ts';
import { lower, sameName, spaced, splitNamespace } from '../names.ts';
import { setupPaths } from '../setup-paths.ts';
import { type Automation, details, type RuleDefinition, SAVES } from './automation.ts';
import type { AutomationType } from './automation-type.ts';
import { criteria } from './conditions.ts';
import { identityInFolder, identityOfRow, unescapeName } from './identity.ts';
import { readWorkflow } from './workflow-rows.ts';

const EVALUATED = new Map([
  ['oncreateonly', 'When a record is created'],
  ['onallchanges', 'When a record is created, and every time it is edited'],
  ['oncreateortriggeringupdate', 'When a record is created, or edited to meet the criteria'],
]);

export const isSentAfterCommit = (action: Metadata) =>
  /^(Alert|OutboundMessage)$/i.test(text(action, 'type') ?? '');

export function fieldUpdateNamed(name: string, updates: readonly Component[]): Metadata | undefined {
  return updates.find((one) => sameName(splitNamespace(one.name).name, splitNamespace(name).name))?.metadata;
}

export const workflowRules: AutomationType = {
  steps: ['workflow-rules', 'post-commit'],

  fromFolder(folder, { object, skipped }) {
    const fieldUpdates = folder.parts(PARTS.fieldUpdates, object.name, { skipped });
    const rules = folder.parts(PARTS.workflowRules, object.name, { skipped }).map(({ name, metadata }) => ({
      identity: identityInFolder(folder, unescapeName(name)),
      rule: metadata,
    }));
    return placeAll(rules, fieldUpdates);
  },

  // The list has no column for "active", so a rule whose definition cannot be read cannot be placed.
  async fromApi(api, subject) {
    const [rules, fieldUpdates] = await readWorkflow(api, subject);
    const readable = rules.flatMap(({ row, metadata, missing }) => {
      const item = {
        ...identityOfRow(row, 'Name'),
        setupPath: setupPaths.workflowRule(text(row, 'Id') ?? ''),
      };
      if (!metadata) subject.skipped(`The workflow rule "${item.name}" could not be read. ${missing}`);
      return metadata ? { identity: item, rule: metadata } : [];
    });
    return placeAll(readable, fieldUpdates);
  },
};

type Identity = Omit<Item, 'kind' | 'active'>;

function placeAll(rules: { identity: Identity; rule: Metadata }[], updates: Component[]): Automation[] {
  const isReevaluated = rules
    .flatMap(({ rule }) => (flag(rule, 'active') ? children(rule, 'actions') : []))
    .some((action) => flag(fieldUpdateNamed(text(action, 'name') ?? '', updates), 'reevaluateOnChange'));
  return rules.flatMap(({ identity, rule }) =>
    place(identity, { kind: 'rule', rule, updates, isReevaluated }),
  );
}

function place(identity: Identity, definition: RuleDefinition): Automation[] {
  const { rule, updates } = definition;
  const describe = (action: Metadata) => describeAction(action, updates);
  const triggerType = lower(text(rule, 'triggerType') ?? '');
  const operations = triggerType === 'oncreateonly' ? (['insert'] as const) : SAVES;
  const actions = children(rule, 'actions').map(describe);
  const sent = children(rule, 'actions').filter(isSentAfterCommit).map(describe);
  const timed = children(rule, 'workflowTimeTriggers').flatMap((trigger) => children(trigger, 'actions'));
  const item: Item = { ...identity, kind: 'workflow-rule', active: flag(rule, 'active') };
  const condition =
    text(rule, 'formula') ?? criteria(children(rule, 'criteriaItems'), text(rule, 'booleanFilter'));
  const timedActions = { label: 'Time-dependent actions', text: summarise(timed.map(describe)) };
  const facts = details(
    { label: 'Evaluated', text: EVALUATED.get(triggerType) },
    { label: 'Criteria', text: condition, code: true },
    { label: 'Actions', text: summarise(actions) },
    timedActions,
    { label: 'Description', text: text(rule, 'description') },
  );
  const fieldUpdates = actions.flatMap(({ ownField }) => ownField ?? []);
  const now: Automation = {
    step: 'workflow-rules',
    operations,
    item: { ...item, details: facts },
    fieldUpdates,
    definition,
  };
  const later = details({ label: 'Sends', text: summarise(sent) }, timedActions);
  return later
    ? [now, { step: 'post-commit', operations, item: { ...item, details: later }, definition }]
    : [now];
}

interface Action {
  summary: string;
  /** The field that it updates on the saved record itself, rather than on a parent. */
  ownField?: string;
}

function describeAction(action: Metadata, updates: readonly Component[]): Action {
  const type = text(action, 'type') ?? '';
  const name = text(action, 'name') ?? '';
  if (!sameName(type, 'FieldUpdate')) {
    return { summary: `${sameName(type, 'Alert') ? 'email alert' : lower(spaced(type))} ${name}` };
  }
  const update = fieldUpdateNamed(name, updates);
  const field = text(update, 'field') ?? name;
  const parent = text(update, 'targetObject');
  if (parent) return { summary: `update ${field} through ${parent}` };
  const again = flag(update, 'reevaluateOnChange') ? ' and evaluate the rules again' : '';
  return { summary: `update ${field}${again}`, ownField: field };
}

function summarise(actions: Action[]): string {
  return actions.map(({ summary }) => summary).join('; ');
}
