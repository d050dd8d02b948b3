/** NumPy's .npz files, which are zip archives of .npy files. */
import { Buffer } from 'node:buffer';
import type { RandomAccess, ZipEntry } from '@aocl/files/binary';
import { checkBoolean, isPlainObject } from '../checks';
import type { AnyDType } from '../dtype';
import { describe, orOutOfMemory, wrongType, wrongValue } from '../errors';
import type { ArrayInput } from '../input';
import type { NDArray } from '../ndarray';
import { misidentified, preambleLength } from './header';
import { checkBytes, checkPath, files, inMemory, pause, replaceFile, throwIfAborted, withFile } from './io';
import { checkAsyncCall, type LoadNpzOptions, requestOf, type SaveNpzOptions } from './options';
import { badFile, NpyReader, type Request } from './reader';
import { npyChunks } from './writer';

interface ArchiveRequest extends Request {
  readonly names: readonly string[] | undefined;
  readonly signal: AbortSignal | undefined;
}

function checkLoad(
  routine: string,
  count: number,
  options?: LoadNpzOptions<AnyDType, string>,
): ArchiveRequest {
  const signal = checkAsyncCall(routine, count, 2, options, ['dtype', 'shared', 'names', 'signal']);
  const given: unknown = options?.names;
  if (given !== undefined && !Array.isArray(given))
    throw wrongType(routine, 'names', 'an array of strings', given);
  const names = given && Array.from(given.entries(), ([i, name]) => checkName(routine, `names[${i}]`, name));
  return { ...requestOf(routine, options), names, signal };
}

function checkName(routine: string, what: string, name: unknown): string {
  if (typeof name === 'string') return name;
  throw wrongType(routine, what, 'a string', name);
}

/** Folders, and what macOS adds to an archive that it makes. */
const isClutter = /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/;

function wantedEntries(
  { routine, names }: ArchiveRequest,
  name: string,
  all: ZipEntry[],
): Map<string, ZipEntry> {
  const entries = new Map<string, ZipEntry>();
  for (const entry of all) {
    if (isClutter.test(entry.name)) continue;
    const key = entry.name.replace(/\.npy$/, '');
    if (entries.has(key)) throw badFile(routine, name, `has two arrays named ${describe(key)}`);
    entries.set(key, entry);
  }
  if (names === undefined) return entries;
  const absent = names.find((key) => !entries.has(key));
  if (absent === undefined) return new Map(names.map((key) => [key, entries.get(key) as ZipEntry]));
  const present =
    [...entries.keys()].slice(0, 20).map(describe).join(', ') + (entries.size > 20 ? ', ...' : '');
  throw badFile(routine, name, `has no array named ${describe(absent)}. It has ${present || 'none'}`);
}

async function readArchive(request: ArchiveRequest, name: string, archive: RandomAccess): Promise<object> {
  const { routine, signal } = request;
  const { zipEntries, ZipError } = files();
  const refuse = (what: string, problem: string) => (error: unknown) => {
    throwIfAborted(signal);
    throw error instanceof ZipError ? badFile(routine, what, `${problem}: ${error.message}`) : error;
  };
  const start = Buffer.alloc(Math.min(preambleLength, archive.size));
  await archive.read(start, 0);
  if (start.toString('latin1', 0, 2) !== 'PK')
    throw badFile(routine, name, misidentified(start, 'is not a .npz file, which is a zip archive'));
  const entries = await zipEntries(archive).catch(refuse(name, 'is a damaged zip archive'));
  const arrays: [string, NDArray<AnyDType>][] = [];
  for (const [key, entry] of wantedEntries(request, name, entries)) {
    const reader = new NpyReader(request, `${describe(entry.name)} in ${name}`, entry.size);
    await entry.readInto(untilAborted(reader, signal)).catch(refuse(reader.name, 'cannot be unpacked'));
    arrays.push([key, reader.array]);
  }
  return Object.fromEntries(arrays);
}

/** A few compressed bytes can fill many places. */
function* untilAborted(places: Iterable<Uint8Array>, signal: AbortSignal | undefined): Generator<Uint8Array> {
  for (const place of places) {
    throwIfAborted(signal);
    yield place;
  }
}

/**
 * Reads the arrays of a file that `np.savez` or `np.savez_compressed` has written, each as `loadNpy` does.
 * It checks their sizes and checksums. `names` picks some, and so gets past others that cannot be read, such as strings.
 *
 * @example
 * ```ts
 * import { mkdtempSync, rmSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { loadNpz, saveNpz } from '@aocl/core';
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await saveNpz(`${folder}/run.npz`, { time: [0, 1], signal: [5, 6] });
 * const { signal } = await loadNpz(`${folder}/run.npz`, { names: ['signal'] });
 * signal.toArray(); // => [5, 6]
 * rmSync(folder, { recursive: true });
 * ```
 */
export async function loadNpz<D extends AnyDType = AnyDType, Name extends string = string>(
  path: string | URL,
  options?: LoadNpzOptions<D, Name>,
): Promise<Record<NoInfer<Name>, NDArray<NoInfer<D>>>> {
  const request = checkLoad('loadNpz', arguments.length, options);
  const name = checkPath('loadNpz', path);
  const arrays = await withFile('loadNpz', name, request.signal, (file) => readArchive(request, name, file));
  return arrays as Record<Name, NDArray<D>>;
}

/**
 * `loadNpz` on the bytes of a file.
 *
 * @example
 * ```ts
 * import { decodeNpz, encodeNpz } from '@aocl/core';
 * const bytes = await encodeNpz({ x: [1, 2], y: [3] });
 * Object.keys(await decodeNpz(bytes)); // => ['x', 'y']
 * ```
 */
export async function decodeNpz<D extends AnyDType = AnyDType, Name extends string = string>(
  bytes: Uint8Array | ArrayBufferLike,
  options?: LoadNpzOptions<D, Name>,
): Promise<Record<NoInfer<Name>, NDArray<NoInfer<D>>>> {
  const request = checkLoad('decodeNpz', arguments.length, options);
  const archive = inMemory('decodeNpz', checkBytes('decodeNpz', bytes), request.signal);
  return (await readArchive(request, 'the input', archive)) as Record<Name, NDArray<D>>;
}

/** A number is saved as an array of no dimensions. */
export type NamedArrays = Readonly<Record<string, ArrayInput | number>>;

const saveKeys = ['compressed', 'signal'];

/** It reads the arrays at once, and packs them as its chunks are taken. */
function archiveOf(routine: string, arrays: unknown, options?: SaveNpzOptions): AsyncIterable<Uint8Array> {
  const isCompressed = checkBoolean(routine, 'compressed', options?.compressed);
  if (!isPlainObject(arrays))
    throw wrongType(routine, 'arrays', 'a plain object of names and arrays', arrays);
  const { isEntryName, zipped } = files();
  const entries = Object.entries(arrays).map(([key, value]) => {
    const name = `${key}.npy`;
    if (!isEntryName(name) || isClutter.test(name))
      throw wrongValue(routine, 'each key of arrays', 'fit for a file name within an archive', key);
    const a = typeof value === 'number' ? { data: Float64Array.of(value), shape: [], stride: [] } : value;
    return [name, npyChunks(routine, `arrays.${key}`, a)] as const;
  });
  return zipped(entries, isCompressed);
}

/**
 * Writes arrays under their names, in a file that `np.load` reads. All else is as in `saveNpy`.
 *
 * @example
 * ```ts
 * import { mkdtempSync, rmSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { eye, loadNpz, saveNpz } from '@aocl/core';
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await saveNpz(`${folder}/model.npz`, { weights: eye(100), rate: 0.5 }, { compressed: true });
 * (await loadNpz(`${folder}/model.npz`)).rate.get(); // => 0.5
 * rmSync(folder, { recursive: true });
 * ```
 */
export async function saveNpz(
  path: string | URL,
  arrays: NamedArrays,
  options?: SaveNpzOptions,
): Promise<void> {
  const signal = checkAsyncCall('saveNpz', arguments.length, 3, options, saveKeys);
  await replaceFile('saveNpz', checkPath('saveNpz', path), archiveOf('saveNpz', arrays, options), signal);
}

/**
 * The bytes that `saveNpz` would write. The same arrays give the same bytes at any time.
 *
 * @example
 * ```ts
 * import { encodeNpz, zeros } from '@aocl/core';
 * const bytes = await encodeNpz({ x: zeros(10_000) }, { compressed: true });
 * bytes.length < 500; // => true
 * ```
 */
export async function encodeNpz(
  arrays: NamedArrays,
  options?: SaveNpzOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const signal = checkAsyncCall('encodeNpz', arguments.length, 2, options, saveKeys);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of archiveOf('encodeNpz', arrays, options)) {
    chunks.push(chunk);
    size += chunk.length;
    await pause(signal);
  }
  const bytes = orOutOfMemory('encodeNpz', size, 'bytes', () => new Uint8Array(size));
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
    await pause(signal);
  }
  return bytes;
}
