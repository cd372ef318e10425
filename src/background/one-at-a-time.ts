/** Wraps work that reads state and then writes it, so that two runs never interleave. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let last = Promise.resolve();
  return () => {
    last = last.then(work).catch((error) => console.error(error));
  };
}
