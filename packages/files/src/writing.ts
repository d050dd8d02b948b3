/** Files that are written whole or not at all. */
import { accessSync, constants, existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';

/** For a system's error, its words without the call and the path. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The same for all names of a file, which need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return join(realPath(dirname(resolve(path))), basename(path));
}

/** Whether there is a file with something to lose. */
export function hasContents(path: string): boolean {
  return existsSync(path) && statSync(path).size > 0;
}

function cannotWrite(path: string, error: unknown): Error {
  return new Error(`cannot write ${path}: ${reasonOf(error)}`, { cause: error });
}

/** Renaming would replace a device or a read-only file too, so those are refused here. */
export function checkWritable(path: string): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (path === '' || path.endsWith('/') || old?.isFile() === false) throw new Error('it is not a file');
    if (old) accessSync(path, constants.W_OK);
    accessSync(`${dirname(realPath(path))}/`, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** An old file keeps its mode and its owner, and a link stays a link. */
export function writeWhole(path: string, text: string): void {
  checkWritable(path);
  try {
    // The library's own write drops, with no error, the end of a text that fills the disk.
    writeFileAtomic.sync(path, '', { tmpfileCreated: (draft) => writeFileSync(draft, text) });
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** The same beside the event loop. Calls for one path take effect in their order. */
export async function writeWholeAsync(
  path: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<void> {
  checkWritable(path);
  async function* untilAborted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      yield chunk;
      if (signal?.aborted) throw signal.reason;
    }
  }
  // This flag cannot bring back a draft that an exit has just removed.
  const tmpfileCreated = (draft: string): Promise<void> => writeFile(draft, untilAborted(), { flag: 'r+' });
  try {
    await writeFileAtomic(resolve(path), '', { tmpfileCreated });
  } catch (error) {
    throw signal?.aborted ? signal.reason : cannotWrite(path, error);
  }
}
