import type { Reading } from '../analysis/use-reading.ts';

/** `isOverviewShown` is false in a view of the whole org, which the overview's mark would seem to be about. */
export function ProgressBar({ reading, isOverviewShown }: { reading: Reading; isOverviewShown: boolean }) {
  const { progress, overview } = reading;
  // A sliver shows from the start.
  const share = progress && Math.round((100 * (progress.done + 1)) / ((progress.total || 20) + 2));
  const isMarked = reading.isBeingChecked && isOverviewShown;
  return (
    <>
      {progress && <progress aria-label="Reading the org" max={100} value={share} />}
      <p class={isMarked ? 'being-checked' : 'visually-hidden'} role="status">
        {isMarked && 'Last result. Checking the org for changes…'}
        {!progress && overview && `The overview of ${overview.label} is ready.`}
      </p>
    </>
  );
}
