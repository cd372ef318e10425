import { lightningHostOf } from './hosts.ts';
import type { OrgObject } from './objects.ts';

const classicPage = (node: string, address: string) =>
  `/lightning/setup/${node}/page?address=${encodeURIComponent(address)}`;

const objectPage = (object: OrgObject, section: string, id: string) =>
  `/lightning/setup/ObjectManager/${encodeURIComponent(object.id ?? object.name)}/${section}/${encodeURIComponent(id)}/view`;

const FLOW_BUILDER = '/builder_platform_interaction/flowBuilder.app';

const flowBuilder = (parameter: string, id: string) =>
  `${FLOW_BUILDER}?${parameter}=${encodeURIComponent(id)}`;

/** Where each kind of component is in Setup, as a path on the org's own host. */
export const setupPaths = {
  trigger: (id: string) => classicPage('ApexTriggers', `/${id}`),
  apexClass: (id: string) => classicPage('ApexClasses', `/${id}`),
  flowVersion: (id: string) => flowBuilder('flowId', id),
  flowDefinition: (id: string) => flowBuilder('flowDefId', id),
  debugLogs: () => '/lightning/setup/ApexDebugLogs/home',
  processes: () => '/lightning/setup/ProcessAutomation/home',
  validationRule: (object: OrgObject, id: string) => objectPage(object, 'ValidationRules', id),
  field: (object: OrgObject, id: string) => objectPage(object, 'FieldsAndRelationships', id),
  workflowRule: (id: string) => classicPage('WorkflowRules', `/${id}`),
  duplicateRule: (id: string) => classicPage('DuplicateRules', `/${id}?setupid=DuplicateRules`),
  entitlementProcess: (id: string) => classicPage('SlaProcess', `/${id}`),
  assignmentRules: ({ name }: OrgObject) => `/lightning/setup/${name}Rules/home`,
  autoResponseRules: ({ name }: OrgObject) => `/lightning/setup/${name}Responses/home`,
};

export const isFlowBuilder = (path: string) => path.startsWith(FLOW_BUILDER);

/** Flow Builder is no page of Setup, and is not known to open on Setup's own domain. */
export function setupUrl(pageOrigin: string, path: string): string {
  if (!isFlowBuilder(path) || !URL.canParse(pageOrigin)) return pageOrigin + path;
  const url = new URL(path, pageOrigin);
  url.hostname = lightningHostOf(url.hostname);
  return url.href;
}
