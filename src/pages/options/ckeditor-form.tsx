import { useState } from 'preact/hooks';
import { OFFERED_BUTTONS } from '../../shared/ckeditor-config.ts';
import { namesIn } from '../../shared/ckeditor-rules.ts';
import { type CkeditorSettings, saveSettings } from '../../shared/settings.ts';
import { type Parsed, parseConfig, parseConfigUrl } from './parse-form.ts';
import { TextField } from './text-field.tsx';

const isOffered = (button: string) => OFFERED_BUTTONS.some(({ name }) => name === button);
const errorOf = (parsed: Parsed<unknown>) => ('error' in parsed ? parsed.error : undefined);

export function CkeditorForm({ saved }: { saved: CkeditorSettings }) {
  const [errors, setErrors] = useState<{ config?: string; configUrl?: string }>({});
  const [status, setStatus] = useState('');

  async function save(form: HTMLFormElement) {
    const data = new FormData(form);
    const config = parseConfig(String(data.get('config')));
    const configUrl = parseConfigUrl(String(data.get('configUrl')));
    setErrors({ config: errorOf(config), configUrl: errorOf(configUrl) });
    if ('error' in config || 'error' in configUrl) return 'Not saved.';
    const extraButtons = [...new Set(namesIn(data.getAll('buttons')))];
    await saveSettings({ ckeditor: { extraButtons, config: config.value, configUrl: configUrl.value } });
    return 'Saved. Reload a page to see it.';
  }

  return (
    <form
      onInput={() => setStatus('')}
      onSubmit={(event) => {
        event.preventDefault();
        save(event.currentTarget).then(setStatus, (error: Error) => setStatus(`Not saved: ${error.message}`));
      }}
    >
      <fieldset>
        <legend>Extra toolbar buttons</legend>
        {OFFERED_BUTTONS.map(({ name, label }) => (
          <label key={name}>
            <input
              type="checkbox"
              name="buttons"
              value={name}
              defaultChecked={saved.extraButtons.includes(name)}
            />{' '}
            {label}
          </label>
        ))}
      </fieldset>
      <TextField
        name="buttons"
        label="Other buttons"
        hint="CKEditor's own names, separated by commas. Name their plugins in extraPlugins below."
        placeholder="TextColor, Find"
        initial={saved.extraButtons.filter((name) => !isOffered(name)).join(', ')}
      />
      <TextField
        name="config"
        label="Settings as JSON"
        hint="CKEditor 4 settings. They win over the site's and over your config file."
        placeholder={'{ "height": 400, "extraPlugins": "colorbutton,find" }'}
        initial={Object.keys(saved.config).length > 0 ? JSON.stringify(saved.config, null, 2) : ''}
        error={errors.config}
        rows={6}
      />
      <TextField
        name="configUrl"
        label="Address of your own config file"
        hint="It sets CKEDITOR.editorConfig, and runs in the page with your login: name only a file that you control."
        placeholder="https://acme.my.salesforce.com/resource/EditorConfig"
        initial={saved.configUrl}
        error={errors.configUrl}
      />
      <div class="row">
        <button type="submit" class="button primary">
          Save
        </button>
        <span role="status">{status}</span>
      </div>
    </form>
  );
}
