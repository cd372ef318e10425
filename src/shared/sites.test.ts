import { expect, test } from 'vitest';
import { siteKind } from './sites.ts';

test.each([
  ['developer.salesforce.com', 'forum'],
  ['trailhead.salesforce.com', 'forum'],
  ['acme.my.site.com', 'community'],
  ['help.acme.example', 'community'],
  ['workforce.com', 'community'],
  ['acme.my.salesforce.com', 'org'],
  ['acme--uat.sandbox.lightning.force.com', 'org'],
  ['acme.my.salesforce-setup.com', 'org'],
  ['acme--c.vf.force.com', 'org'],
  ['acme.lightning.crmforce.mil', 'org'],
  ['acme.lightning.force.com.mcas.ms', 'org'],
])('%s is a %s', (host, kind) => {
  expect(siteKind(host)).toBe(kind);
});
