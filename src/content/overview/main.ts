// Injected once a tab shows an object's Setup page. Keeps the drawer in step with the address and the settings.
import { isFeatureOn, onSettingsChange, readSettings, type Settings } from '../../shared/settings.ts';
import { objectAt } from './address.ts';
import { createDrawer } from './drawer.ts';

async function init(): Promise<void> {
  let settings: Settings = await readSettings();
  const drawer = createDrawer(settings.panelWidth);

  function update(): void {
    const object = isFeatureOn(settings, location.hostname, 'overview') ? objectAt(location) : undefined;
    if (object) drawer.offer(object);
    else drawer.withdraw();
  }

  navigation.addEventListener('currententrychange', update);
  onSettingsChange((changed) => {
    settings = changed;
    update();
  });
  update();
}

// The loader runs before the page has a body, and may ask for this script that early.
if (document.body) void init();
else document.addEventListener('DOMContentLoaded', init, { once: true });
