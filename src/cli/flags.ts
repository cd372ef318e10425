export interface Flag {
  /** What the help calls its value, such as `FILE`. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

/** In the order of the help. A mode names those that it takes, beyond `COMMON_FLAGS`. */
export const FLAGS = {
  log: { value: 'FILE', help: 'an Apex debug log' },
  cascade: { help: 'also list every save that can follow, in any object' },
  format: { value: 'NAME', help: 'text (the default), json, markdown, mermaid, sarif or html' },
  json: { help: 'the same as --format json' },
  all: { help: 'in the text, also list inactive items and every validation rule' },
  'fail-on': { value: 'LEVEL', help: 'warning or note: exit with status 3 on a finding at least that grave' },
  baseline: { value: 'FILE', help: 'leave out the findings of an earlier JSON or SARIF output' },
  threads: { value: 'N', help: 'how many objects to examine at once; by default one for each core, up to 4' },
  help: { short: 'h', help: 'print this help' },
  version: { short: 'v', help: 'print the version' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const COMMON_FLAGS: readonly FlagName[] = ['format', 'json', 'help', 'version'];

export type Flags = { [Name in FlagName]?: (typeof FLAGS)[Name] extends { value: string } ? string : true };
