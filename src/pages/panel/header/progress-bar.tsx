import type { Reading } from '../analysis/use-reading.ts';

export function ProgressBar({ reading: { progress, overview } }: { reading: Reading }) {
  // A sliver shows from the start.
  const share = progress && Math.round((100 * (progress.done + 1)) / ((progress.total || 20) + 2));
  return (
    <>
      {progress && <progress aria-label="Reading the org" max={100} value={share} />}
      <p class="visually-hidden" role="status">
        {!progress && overview && `The overview of ${overview.label} is ready.`}
      </p>
    </>
  );
}
