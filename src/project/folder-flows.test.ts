import { expect, test } from 'vitest';
import { flowXml, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { flows } from '../org/automations/flows.ts';
import { FolderOrg } from './folder-org.ts';

/** Each version is labelled with its file's name. */
async function chosen(statuses, activeVersionNumber, object = 'Account') {
  const files = Object.entries(statuses).map(([name, status]) => [
    `flows/${name}.flow-meta.xml`,
    flowXml({ label: name, ...(Array.isArray(status) || !status.object ? { status } : status) }),
  ]);
  if (activeVersionNumber !== undefined)
    files.push(['flowDefinitions/A.flowDefinition', xml('FlowDefinition', { activeVersionNumber })]);
  const { found } = await (
    await new FolderOrg(writeFolder(Object.fromEntries(files))).open(object)
  ).automations(flows);
  return found.map(({ item }) => [
    item.name,
    item.label,
    item.active,
    ...(item.details ?? []).map(({ text }) => text),
  ]);
}

test.each([
  [{ A: 'Active', 'A-3': 'Obsolete' }, 'A', true],
  [{ 'A-1': 'Active', 'A-2': 'Draft' }, 'A-1', true],
  [{ A: 'Draft', 'A-2': 'Active', 'A-10': 'Obsolete' }, 'A-2', true],
  [{ A: 'Active', 'A-2': 'Active' }, 'A', true],
  [{ A: 'Draft', 'A-3': 'Obsolete' }, 'A', false],
  [{ 'A-2': 'Obsolete', 'A-10': 'Draft' }, 'A-10', false],
])('of %j, %s counts', async (statuses, label, active) => {
  expect(await chosen(statuses)).toEqual([['A', label, active]]);
});

test.each([
  [{ 'A-2': [], 'A-10': [] }, 2, 'A-2', true],
  [{ A: 'Active', 'A-2': 'Obsolete' }, 2, 'A-2', true],
  [{ A: [], 'A-2': [] }, 3, 'A', true],
  [{ A: 'Active' }, 0, 'A', false],
])('of %j with a definition of %d, %s counts', async (statuses, number, label, active) => {
  expect(await chosen(statuses, number)).toEqual([['A', label, active]]);
});

test('it says when the source lacks the version that runs, or its status', async () => {
  const another = 'Version 4 is active, but the source holds another, which is shown';
  expect(await chosen({ A: 'Draft' }, 4)).toEqual([['A', 'A', true, another]]);
  expect(await chosen({ 'A-3': [] }, 4)).toEqual([['A', 'A-3', true, another]]);
  expect(await chosen({ 'A-3': [] })).toEqual([
    ['A', 'A-3', false, 'The source does not say whether it is active'],
  ]);
});

test('an old version on another object does not run there', async () => {
  const statuses = { 'A-1': { status: 'Obsolete', object: 'Lead' }, 'A-2': 'Active' };
  expect(await chosen(statuses, undefined, 'Lead')).toEqual([]);
});

test('a numbered flow exists by its name', async () => {
  const library = new FolderOrg(writeFolder({ 'Old-2.flow': flowXml() })).library();
  expect(await library.existingFlows(['old', 'None'])).toEqual(['old']);
});
