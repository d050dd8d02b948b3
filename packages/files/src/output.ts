/** Output that was lost is a failure, which `console.log` would keep quiet about. */
import { fstatSync, writeFileSync } from 'node:fs';
import { reasonOf } from './writing';

/** Node's own stream for a file drops, with no error, the end of a write that fills the disk. */
function writeAll(chunk: Uint8Array, _encoding: unknown, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** The command carries on, so that its files are still written. A reader such as `head` may leave early. */
export function failIfOutputIsLost(): void {
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeAll;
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
