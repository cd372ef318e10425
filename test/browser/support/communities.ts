import { PLACES } from '../../standin/communities/addresses.ts';
import { controlsIn } from './forum.ts';

export { PLACES };

/** The editor in one part of a community's page, with Orgside's controls. Quill is created by a click. */
export async function composerIn(scope) {
  const opener = scope.locator('.opener');
  const body = scope.locator('[contenteditable]:not(.ql-clipboard), .box').first();
  await opener.or(body).first().waitFor({ state: 'attached' });
  if (await opener.count()) await opener.first().focus();
  return { ...controlsIn(scope), body, postButton: scope.locator('.post') };
}

export async function openComposer(page, address) {
  await page.goto(address);
  return composerIn(page.locator('.composer').first());
}
