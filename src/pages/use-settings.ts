import { useEffect, useState } from 'preact/hooks';
import { onSettingsChange, readSettings, type Settings } from '../shared/settings.ts';

/** The stored settings, kept current; undefined until they have been read. */
export function useSettings(): Settings | undefined {
  const [settings, setSettings] = useState<Settings>();
  useEffect(() => {
    const unmounted = new AbortController();
    onSettingsChange(setSettings, unmounted.signal);
    void readSettings().then(setSettings);
    return () => unmounted.abort();
  }, []);
  return settings;
}
