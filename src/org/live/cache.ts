/** Values that outlive the panel. A cache may forget anything, and never rejects. */
export interface Cache {
  get<Value>(key: string): Promise<Value | undefined>;
  set(key: string, value: unknown): void;
  /** Stores what has been set. */
  flush(): Promise<void>;
}

export const NO_CACHE: Cache = { get: async () => undefined, set: () => {}, flush: async () => {} };
