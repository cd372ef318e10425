import { useCallback, useEffect, useState } from 'preact/hooks';
import type { Draft } from '../../drafts/model.ts';
import { haystacksOf, newestFirst } from '../../drafts/search.ts';
import { onChangeElsewhere } from '../../drafts/store/database.ts';
import { readAllDrafts, readDrafts } from '../../drafts/store/library.ts';
import { prune } from '../../drafts/store/prune.ts';

/** Typing in another tab announces every keystroke. */
const GATHERING = 300;

/** Every stored draft, newest first and kept up to date. `reload` reads those again that this page has changed. */
export function useDrafts() {
  const [drafts, setDrafts] = useState<Draft[]>();
  const [failure, setFailure] = useState<Error>();

  const reload = useCallback(async (ids: string[]) => {
    const changed = new Set(ids);
    const fresh = await readDrafts(ids);
    setDrafts((old) => old && newestFirst([...old.filter(({ id }) => !changed.has(id)), ...fresh]));
  }, []);

  useEffect(() => {
    const pending = new Set<string>();
    onChangeElsewhere((ids) => {
      if (!pending.size) setTimeout(reloadPending, GATHERING);
      for (const id of ids) pending.add(id);
    });
    function reloadPending() {
      reload([...pending]).catch(setFailure);
      pending.clear();
    }
    // A full disk can refuse the pruning, and is just when the drafts are needed.
    prune()
      .catch(() => {})
      .then(readAllDrafts)
      .then((all) => setDrafts(newestFirst(all)), setFailure);
  }, [reload]);

  useEffect(() => drafts && indexWhenIdle(drafts), [drafts]);
  return { drafts, failure, reload };
}

function indexWhenIdle(drafts: Draft[]): () => void {
  const remaining = drafts.values();
  let request = requestIdleCallback(function index(deadline) {
    for (const draft of remaining) {
      haystacksOf(draft);
      if (deadline.timeRemaining() < 1) {
        request = requestIdleCallback(index);
        return;
      }
    }
  });
  return () => cancelIdleCallback(request);
}
