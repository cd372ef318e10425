declare global {
  var orgsidePosting: { editors: WeakSet<Element>; verdicts: EventTarget } | undefined;
}

// The landing script is a bundle of its own, in the same isolated world as the one that runs the editors.
globalThis.orgsidePosting ??= { editors: new WeakSet(), verdicts: new EventTarget() };

/** Editors and their bars, for good: one that is made read-only, or destroyed in place, looks just like a post. */
export const editors = globalThis.orgsidePosting.editors;

/** Fires `change` when a draft has turned out to be posted, or not after all. */
export const verdicts = globalThis.orgsidePosting.verdicts;
