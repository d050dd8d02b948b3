/** Output that was lost is a failure, which `console.log` would keep quiet about. */
import { reasonOf } from './files';

/** The command carries on, so that its files are still written. A reader such as `head` may leave early. */
export function failIfOutputIsLost(): void {
  let failure: NodeJS.ErrnoException | null = null;
  process.stdout.on('error', (error) => {
    failure ??= error;
  });
  process.on('exit', (status) => {
    // `--help` exits before the event comes.
    failure ??= process.stdout.errored;
    if (failure === null || failure.code === 'EPIPE') return;
    console.error(`error: cannot write the output: ${reasonOf(failure)}`);
    if (status === 0) process.exitCode = 1;
  });
}
