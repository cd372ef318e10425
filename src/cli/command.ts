import { version } from '../../package.json';
import { listed } from '../helpers/listed.ts';
import { OrgError } from '../org/org-error.ts';
import { type Arguments, readArguments, UsageError } from './arguments.ts';
import { COMMON_FLAGS, type FlagName } from './flags.ts';
import type { OutputFormat } from './formats/format.ts';
import { leftOutOf } from './formats/html.ts';
import { HELP, USAGE } from './help.ts';
import { MODES } from './modes/list.ts';
import type { Mode, Surroundings } from './modes/mode.ts';
import { printable } from './terminal.ts';

const STATUS = { printed: 0, unreadable: 1, wrongArguments: 2, failed: 3 } as const;

export interface CommandResult {
  output: string;
  /** One line each, for standard error. */
  messages: string[];
  status: number;
}

export async function run(args: string[], terminal: Surroundings = {}): Promise<CommandResult> {
  let given: Arguments | undefined;
  try {
    given = readArguments(args);
    if (given.flags.help) return { output: HELP, messages: [], status: STATUS.printed };
    if (given.flags.version) return { output: `${version}\n`, messages: [], status: STATUS.printed };
    return await answer(given, terminal);
  } catch (error) {
    if (error instanceof UsageError) return failure(STATUS.wrongArguments, `${error.message} ${USAGE}`);
    if (error instanceof OrgError) return failure(STATUS.unreadable, error.message);
    return failure(
      STATUS.unreadable,
      `${given?.operands[0] ?? 'The input'} could not be read: ${String(error)}`,
    );
  }
}

async function answer(given: Arguments, terminal: Surroundings): Promise<CommandResult> {
  const mode = modeFor(given);
  const format = formatFor(mode, given);
  const { document, org, gaps, verdict, stored } = await mode.read(given, terminal);
  const output = await format.write(document, { terminal, flags: given.flags, org, gaps, stored });
  const messages = [org?.notices() ?? [], gaps, leftOutOf(stored), verdict ?? []].flat().map(printable);
  return { output, messages, status: verdict ? STATUS.failed : STATUS.printed };
}

function modeFor(given: Arguments): Mode {
  const mode = given.operands.includes('') ? undefined : MODES.find((one) => one.matches(given));
  if (!mode) throw new UsageError('Give one folder and at most one object.');
  const taken = [...COMMON_FLAGS, ...mode.flags];
  const stray = (Object.keys(given.flags) as FlagName[]).find((name) => !taken.includes(name));
  if (stray) throw new UsageError(`--${stray} does not go with ${mode.usage}.`);
  return mode;
}

function formatFor({ formats, usage }: Mode, { flags }: Arguments): OutputFormat<object> {
  const wanted = flags.format?.toLowerCase() ?? (flags.json ? 'json' : 'text');
  if (flags.json && wanted !== 'json') throw new UsageError(`Give --json or --format ${wanted}, not both.`);
  const format = formats.find(({ name }) => name === wanted);
  if (format) return format;
  const names = listed(formats.map(({ name }) => name));
  throw new UsageError(`${usage} has no format named ${wanted}. It has ${names}.`);
}

function failure(status: number, message: string): CommandResult {
  return { output: '', messages: [printable(message)], status };
}
