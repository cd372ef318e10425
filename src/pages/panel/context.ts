import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { SourceRef } from '../../apex/model.ts';
import type { Operation, Overview } from '../../overview/model.ts';

/** What every part of a shown overview may need. */
export interface Shown {
  overview: Overview;
  /** Until then, triggers hold no calls and there are no findings in Apex. */
  traced: boolean;
  pageOrigin: string;
  showSource(at: SourceRef): void;
  /** Follows a cascade to another object. An upsert or a published event starts at insert. */
  follow(object: string, operation?: Operation): void;
}

export const ShownContext = createContext<Shown | undefined>(undefined);

export function useShown(): Shown {
  const shown = useContext(ShownContext);
  if (!shown) throw new Error('This component needs an overview around it.');
  return shown;
}
