import { expect, test } from 'vitest';
import { apiHostOf, lightningHostOf } from './hosts.ts';

test.each([
  ['acme.my.salesforce.com', 'acme.my.salesforce.com'],
  ['acme.lightning.force.com', 'acme.my.salesforce.com'],
  ['acme--uat.sandbox.lightning.force.com', 'acme--uat.sandbox.my.salesforce.com'],
  ['calm-fox-12.scratch.my.salesforce-setup.com', 'calm-fox-12.scratch.my.salesforce.com'],
  ['acme-dev-ed.develop.my.salesforce-setup.com', 'acme-dev-ed.develop.my.salesforce.com'],
  ['brave-bear-dev-ed.trailblaze.lightning.force.com', 'brave-bear-dev-ed.trailblaze.my.salesforce.com'],
  ['acme.lightning.crmforce.mil', 'acme.my.salesforce.mil'],
  ['acme.sandbox.setup.sfcrmproducts.cn', 'acme.sandbox.my.sfcrmproducts.cn'],
  ['developer.salesforce.com', undefined],
  ['acme.my.site.com', undefined],
  ['acme.lightning.force.com.example', undefined],
])('the API host of %s is %s', (pageHost, apiHost) => {
  expect(apiHostOf(pageHost)).toBe(apiHost);
});

test.each([
  ['calm-fox-12.scratch.my.salesforce-setup.com', 'calm-fox-12.scratch.lightning.force.com'],
  ['acme.my.salesforce.com', 'acme.lightning.force.com'],
  ['acme.lightning.force.com', 'acme.lightning.force.com'],
  ['acme.sandbox.setup.sfcrmproducts.cn', 'acme.sandbox.lightning.sfcrmapps.cn'],
  ['acme.my.salesforce.mil', 'acme.my.salesforce.mil'],
])('the Lightning host of %s is %s', (pageHost, lightningHost) => {
  expect(lightningHostOf(pageHost)).toBe(lightningHost);
});
