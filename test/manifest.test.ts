import { expect, test } from 'vitest';
import manifest from '../manifest.json' with { type: 'json' };
import { apiHostOf } from '../src/org/hosts.ts';

test('the content security policy allows the API of each org that can show the panel, and nothing else', () => {
  const panel = manifest.web_accessible_resources.find(({ resources }) => resources[0].includes('panel'));
  const apis = panel.matches.flatMap((pattern) => apiHostOf(pattern.split('/')[2]) ?? []);
  const allowed = /connect-src ([^;]+)/.exec(manifest.content_security_policy.extension_pages)[1].split(' ');
  expect(new Set(allowed)).toEqual(new Set(apis.map((host) => `https://${host}`)));
});
