import type { Analysis } from '../apex/analyse.ts';
import type { ObjectReader, TriggerHeader } from '../org/org.ts';

export interface Traced extends Analysis {
  /** Why some classes could not be read. */
  skipped: string[];
}

/** The parser is loaded only if the org has no earlier result that still holds. */
export function traceTriggers(
  reader: ObjectReader,
  triggers: readonly TriggerHeader[],
  fieldUpdateRules: Promise<string[]>,
  signal: AbortSignal | undefined,
): Promise<Traced> {
  // The bundle's address holds a hash of its code, so a result does not outlive the engine that made it.
  const key = fieldUpdateRules.then((rules) => JSON.stringify([import.meta.url, rules]));
  return reader.analyse(triggers, key, async (source) => {
    const { analyseTriggers } = await import('../apex/analyse.ts');
    const { library, skipped } = source;
    const request = {
      object: reader.object.name,
      triggers: source.triggers,
      library,
      fieldUpdateRules,
      signal,
    };
    const analysis = await analyseTriggers(request);
    const classes = analysis.classes.map(({ body: _, ...header }) => header);
    return { ...analysis, classes, skipped: [...new Set(skipped)] };
  });
}
