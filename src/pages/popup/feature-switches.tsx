import { type Feature, isFeatureOn, saveSiteSwitch } from '../../shared/settings.ts';
import { siteKind } from '../../shared/sites.ts';
import { Switch } from '../switch.tsx';
import { useSettings } from '../use-settings.ts';

export function FeatureSwitches({ host }: { host: string }) {
  const settings = useSettings();
  if (!settings) return null;
  const inOrg = siteKind(host) === 'org';
  const switchFor = (feature: Feature) => ({
    on: isFeatureOn(settings, host, feature),
    onChange: (on: boolean) => saveSiteSwitch(host, feature, on),
  });
  return (
    <>
      <Switch label="Markdown" hint="Write posts in Markdown, with a preview." {...switchFor('markdown')} />
      <Switch
        label="Drafts"
        hint={
          inOrg
            ? "Keeps what you type, customers' data too, in this browser."
            : 'Keeps what you type in this browser.'
        }
        {...switchFor('drafts')}
      />
      <Switch label="Spellcheck" hint="Brings back the browser's own checker." {...switchFor('spellcheck')} />
      <Switch
        label="Better CKEditor config"
        hint={
          settings.configRedirect
            ? 'Adds a Source button. Applies after a reload.'
            : 'Switched off for every site in Options.'
        }
        disabled={!settings.configRedirect}
        {...switchFor('configRedirect')}
      />
      {inOrg && (
        <Switch
          label="Trigger overview"
          hint="A button on an object's Setup pages."
          {...switchFor('overview')}
        />
      )}
    </>
  );
}
