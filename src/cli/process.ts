import { run } from './command.ts';

const ERASE_LINE = '\r\x1b[K';

/** Runs the command with this process's arguments and streams. */
export async function runInProcess(threadEntry: URL): Promise<void> {
  const { argv, env, stdout, stderr } = process;

  // `npm run` moves to the package's root, but the folder was typed where the user is.
  if (env.npm_lifecycle_event === 'overview' && env.INIT_CWD) process.chdir(env.INIT_CWD);

  // A reader such as `head` may close the pipe early.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  const isWatched = stderr.isTTY && env.TERM !== 'dumb';
  let hasProgress = false;

  function showProgress(text: string): void {
    hasProgress = true;
    stderr.write(ERASE_LINE + text);
  }

  const { output, messages, status } = await run(argv.slice(2), {
    colour: stdout.isTTY && stdout.hasColors(),
    width: stdout.isTTY ? stdout.columns : undefined,
    showProgress: isWatched ? showProgress : undefined,
    threadEntry,
  });
  if (hasProgress) stderr.write(ERASE_LINE);
  stdout.write(output);
  for (const message of messages) stderr.write(`orgside: ${message}\n`);
  process.exitCode = status;
}
