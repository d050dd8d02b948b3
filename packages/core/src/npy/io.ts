/** Where the bytes of NumPy's files come from, and where they go. */
import { constants, promises as fs } from 'node:fs';
import { setImmediate } from 'node:timers';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import type * as Files from '@aocl/files/binary';
import { reinterpret } from '../encodings';
import { createError, orOutOfMemory, wrongType, wrongValue } from '../errors';
import { isShared, typedArrayName } from '../typed-array';

/** The libraries for zip archives and for replacing a file. Loading them would slow every import. */
export const files = (): typeof Files => require('@aocl/files/binary');

export function checkPath(routine: string, path: unknown): string {
  if (typeof path === 'string') return path;
  if (Object.prototype.toString.call(path) !== '[object URL]')
    throw wrongType(routine, 'path', 'a string or a file URL', path);
  const { href } = path as URL;
  try {
    return fileURLToPath(href);
  } catch {
    throw wrongValue(routine, 'path', 'the URL of a local file', href);
  }
}

export function checkBytes(routine: string, bytes: unknown): Uint8Array {
  if (typedArrayName(bytes) === 'Uint8Array') return reinterpret(Uint8Array, bytes as Uint8Array);
  if (!types.isAnyArrayBuffer(bytes))
    throw wrongType(routine, 'bytes', 'a Uint8Array or an ArrayBuffer', bytes);
  return bytes.byteLength === 0 ? new Uint8Array() : new Uint8Array(bytes);
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Lets the event loop turn between two pieces of work in memory. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  throwIfAborted(signal);
}

/** Like any input of an async call, the bytes are copied unless they are shared. */
export function inMemory(
  routine: string,
  given: Uint8Array,
  signal: AbortSignal | undefined,
): Files.RandomAccess {
  const bytes = isShared(given) ? given : orOutOfMemory(routine, given.length, 'bytes', () => given.slice());
  return {
    size: bytes.length,
    async read(place, position) {
      await pause(signal);
      place.set(bytes.subarray(position, position + place.length));
    },
  };
}

/** Closes the file when `use` has ended. */
export async function withFile<Result>(
  routine: string,
  path: string,
  signal: AbortSignal | undefined,
  use: (file: Files.RandomAccess) => Promise<Result>,
): Promise<Result> {
  const fail = (cause: unknown): never => {
    throw createError('ERR_AOCL_IO', `${routine}: cannot read ${path}: ${files().reasonOf(cause)}`, {
      cause,
    });
  };
  // Opening a pipe would otherwise wait for a writer.
  const handle = await fs.open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(fail);
  async function read(place: Uint8Array, position: number): Promise<void> {
    for (let done = 0; done < place.length; ) {
      const { bytesRead } = await handle.read(place, done, place.length - done, position + done).catch(fail);
      throwIfAborted(signal);
      if (bytesRead === 0) fail(new Error('it has become shorter meanwhile'));
      done += bytesRead;
    }
  }
  try {
    const status = await handle.stat().catch(fail);
    if (!status.isFile()) fail(new Error('it is not a file'));
    return await use({ size: status.size, read });
  } finally {
    await handle.close();
  }
}

export async function replaceFile(
  routine: string,
  path: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { writeWholeAsync } = files();
  try {
    await writeWholeAsync(path, chunks, signal);
  } catch (error) {
    throwIfAborted(signal);
    const { message, cause } = error as Error;
    throw createError('ERR_AOCL_IO', `${routine}: ${message}`, { cause });
  }
}
