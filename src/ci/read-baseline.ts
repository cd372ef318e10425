import * as v from 'valibot';
import { OrgError } from '../org/org-error.ts';
import { DISK, naming } from '../project/file-tree.ts';
import { readText } from '../project/read-text.ts';
import { FINDING_KEY, type FindingFingerprint, fingerprintsOf, WORDING_KEY } from './fingerprint.ts';

export interface Baseline {
  known: FindingFingerprint[];
  /** It was itself printed with `--baseline`, which left findings out of it. */
  isPartial: boolean;
}

/** The JSON of one object holds its traces too, and so can be far larger than any source file. */
const MAX_MEGABYTES = 200;

const Severity = v.picklist(['warning', 'note']);

const Source = v.object({
  kind: v.picklist(['class', 'trigger', 'flow', 'workflow', 'field']),
  name: v.string(),
  line: v.number(),
  element: v.optional(v.string()),
});

const Report = v.object({
  schema: v.literal(1),
  inBaseline: v.optional(v.number()),
  findings: v.array(
    v.object({
      rule: v.string(),
      severity: Severity,
      message: v.string(),
      advice: v.string(),
      path: v.array(v.object({ name: v.string(), line: v.number(), source: v.optional(Source) })),
      objects: v.optional(v.array(v.string())),
    }),
  ),
});

const Result = v.object({
  level: v.optional(Severity, 'warning'),
  partialFingerprints: v.object({
    [FINDING_KEY]: v.pipe(v.string(), v.regex(/^\w+:\d+$/)),
    [WORDING_KEY]: v.string(),
  }),
});

const Sarif = v.object({
  runs: v.pipe(
    v.array(
      v.object({
        tool: v.object({ driver: v.object({ name: v.literal('Orgside') }) }),
        results: v.array(Result),
        properties: v.optional(v.object({ inBaseline: v.optional(v.number()) })),
      }),
    ),
    v.minLength(1),
  ),
});

/** Reads what the command printed earlier, as JSON or as SARIF. */
export function readBaseline(path: string): Baseline {
  const name = `The baseline ${path}`;
  if (DISK.kindOf(path) !== 'file')
    throw new OrgError('bad-folder', `${name} is not a file. Make one with: orgside FOLDER --json > ${path}`);
  return naming(name, () => {
    const json = parse(readText(path, DISK, MAX_MEGABYTES));
    return v.is(v.object({ runs: v.unknown() }), json) ? fromSarif(json) : fromReport(json);
  });
}

function parse(text: string): unknown {
  // A shell empties the file that it is to write to before the command starts.
  if (text.trim() === '')
    throw new Error('it is empty. Do not send the output to the baseline that is being read');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is neither JSON nor SARIF (${(error as Error).message})`);
  }
}

function checked<Schema extends v.GenericSchema>(schema: Schema, json: unknown): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, json, { abortEarly: true });
  if (success) return output;
  const fault = `${v.getDotPath(issues[0]) ?? 'the document'} is ${issues[0].input === undefined ? 'missing' : 'wrong'}`;
  throw new Error(`it is not what orgside prints for an object or an org, since ${fault}`);
}

function fromReport(json: unknown): Baseline {
  const { findings, inBaseline = 0 } = checked(Report, json);
  return { known: [...fingerprintsOf(findings).values()], isPartial: inBaseline > 0 };
}

function fromSarif(json: unknown): Baseline {
  const { runs } = checked(Sarif, json);
  const known = runs
    .flatMap(({ results }) => results)
    .map(({ level, partialFingerprints }) => {
      const [subject = '', ordinal] = partialFingerprints[FINDING_KEY].split(':');
      return {
        subject,
        ordinal: Number(ordinal),
        wording: partialFingerprints[WORDING_KEY],
        severity: level,
      };
    });
  return { known, isPartial: runs.some(({ properties }) => properties?.inBaseline) };
}
