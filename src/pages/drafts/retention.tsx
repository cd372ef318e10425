import { useEffect, useState } from 'preact/hooks';
import { LONGEST_RETENTION_DAYS } from '../../drafts/limits.ts';
import { type Draft, latestOf } from '../../drafts/model.ts';
import { cutoffFor, hasExpired } from '../../drafts/retention.ts';
import { readSettings, saveSettings } from '../../shared/settings.ts';
import { countOf } from './commands.ts';

/** A new period applies only once it is confirmed: on the way to "14" the field says "1". */
export function Retention({ drafts }: { drafts: Draft[] }) {
  const [saved, setSaved] = useState<number>();
  const [typed, setTyped] = useState<string>();
  useEffect(() => void readSettings().then((settings) => setSaved(settings.draftRetentionDays)), []);

  const days = Number(typed ?? saved);
  const cutoff = cutoffFor(days, Date.now());
  const isChanged = typed !== undefined && days !== saved;
  const lost = isChanged ? drafts.filter((draft) => hasExpired(draft, latestOf(draft.versions), cutoff)) : [];

  async function apply(event: Event): Promise<void> {
    event.preventDefault();
    await saveSettings({ draftRetentionDays: days });
    setSaved(days);
  }

  return (
    <form class="retention" onSubmit={apply}>
      <label>
        Keep for
        <input
          class="input"
          type="number"
          required
          min={1}
          max={LONGEST_RETENTION_DAYS}
          value={typed ?? saved}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        days
      </label>
      {isChanged && (
        <button type="submit" class="button primary">
          {lost.length ? `Apply and delete ${countOf(lost.length)}` : 'Apply'}
        </button>
      )}
    </form>
  );
}
