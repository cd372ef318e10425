const LIVE_ONLY = ['setupPath', 'coverage'];

/** An overview without what only one kind of org can tell, so that a folder's and a live org's can be compared. */
export function comparable(overview) {
  return JSON.parse(JSON.stringify(overview), (key, value) => {
    if (LIVE_ONLY.includes(key)) return undefined;
    // The API tells neither a duplicate rule's action nor a managed flow's entry conditions.
    const partlyKnown = value?.kind === 'duplicate-rule' || (value?.kind === 'flow' && value.managed);
    if (partlyKnown) delete value.details;
    return value;
  });
}
