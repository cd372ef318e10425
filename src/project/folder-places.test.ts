import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { flowXml, writeFolder, xml } from '../../test/fixtures/source-folder.ts';
import { FolderOrg } from './folder-org.ts';

/** The file that is found, and the text of the line. */
function find(files, at) {
  const folder = writeFolder(files);
  const place = new FolderOrg(folder).places.find({ line: 0, ...at });
  return place && [relative(folder, place.file.path), place.file.text.split('\n')[place.line - 1]];
}

test("a flow's element is found in the version that runs, and not in an input of the same name", () => {
  const flow = {
    actionCalls: { name: 'Call', inputParameters: { name: 'Save' } },
    recordUpdates: { name: 'Save' },
  };
  const files = {
    'Greet-1.flow': `\n${flowXml({ label: '😀😀\n', ...flow })}`,
    'Greet-2.flow': flowXml({ ...flow, status: 'Draft' }),
  };
  expect(find(files, { kind: 'flow', name: 'greet', element: 'Save' })).toEqual([
    'Greet-1.flow',
    '<recordUpdates><name>Save</name>',
  ]);
});

test.each([
  [{ kind: 'workflow', name: 'Case', element: 'Big: one' }, 'Case.workflow', 'Big%3A one'],
  [
    { kind: 'workflow', name: 'Lead', element: 'Set' },
    'Lead/workflowFieldUpdates/Set.workflowFieldUpdate-meta.xml',
    'Set',
  ],
  [{ kind: 'field', name: 'Case.Sum__c' }, 'Case.object', 'Sum__c'],
  [{ kind: 'field', name: 'Lead.Sum__c' }, 'Lead/fields/Sum__c.field-meta.xml', 'Sum__c'],
])('%j is found in either format', (at, path, name) => {
  const files = {
    'Case.workflow': xml('Workflow', { rules: [{ fullName: 'Other' }, { fullName: 'Big%3A one' }] }),
    'Case.object': xml('CustomObject', { fields: [{ fullName: 'Other__c' }, { fullName: 'Sum__c' }] }),
    'Lead/workflowFieldUpdates/Set.workflowFieldUpdate-meta.xml': xml('WorkflowFieldUpdate', {
      fullName: 'Set',
    }),
    'Lead/fields/Sum__c.field-meta.xml': xml('CustomField', { fullName: 'Sum__c' }),
  };
  expect(find(files, at)).toEqual([path, expect.stringContaining(`<fullName>${name}<`)]);
});

test("a class is found with the project's namespace, and another package's is not", () => {
  const files = { 'sfdx-project.json': '{"namespace":"own"}', 'A.cls': 'class A {\n}' };
  expect(find(files, { kind: 'class', name: 'A', namespace: 'own', line: 2 })).toEqual(['A.cls', '}']);
  expect(find(files, { kind: 'class', name: 'A', namespace: 'geo', line: 2 })).toBeUndefined();
});
