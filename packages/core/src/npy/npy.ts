/** NumPy's .npy files, which hold one array. */
import { checkCall } from '../checks';
import type { AnyDType } from '../dtype';
import { tooManyArguments } from '../errors';
import type { ArrayInput } from '../input';
import type { AbortOption } from '../jobs';
import type { NDArray } from '../ndarray';
import { checkBytes, checkPath, replaceFile, withFile } from './io';
import { checkAsyncCall, type LoadOptions, requestOf } from './options';
import { NpyReader } from './reader';
import { npyBytes, npyChunks } from './writer';

/**
 * Reads a file that `np.save` has written, in any version of the format and either byte order.
 *
 * The array keeps the file's dtype. Integer types that are no dtype here, such as int64, become float64, and a
 * value that would be rounded is an error. A file in Fortran order gives an array with column-major strides.
 * Pickles, records, strings and dates are refused, and so is a file that is shorter or longer than its header says.
 * If the file cannot be read, the error's code is `ERR_AOCL_IO`, and its `cause` is the system's error.
 *
 * @example
 * ```ts
 * import { mkdtempSync, rmSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { loadNpy, saveNpy } from '@aocl/core';
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await saveNpy(`${folder}/a.npy`, [[1, 2], [3, 4]]);
 * const a = await loadNpy(`${folder}/a.npy`, { dtype: 'float32' });
 * a.data; // => Float32Array.of(1, 2, 3, 4)
 * rmSync(folder, { recursive: true });
 * ```
 */
export async function loadNpy<D extends AnyDType = AnyDType>(
  path: string | URL,
  options?: LoadOptions<D> & AbortOption,
): Promise<NDArray<NoInfer<D>>> {
  const signal = checkAsyncCall('loadNpy', arguments.length, 2, options, ['dtype', 'shared', 'signal']);
  const request = requestOf('loadNpy', options);
  const name = checkPath('loadNpy', path);
  return withFile('loadNpy', name, signal, async (file) => {
    const reader = new NpyReader(request, name, file.size);
    let position = 0;
    for (const place of reader) {
      await file.read(place, position);
      position += place.length;
    }
    return reader.array as NDArray<D>;
  });
}

/**
 * `loadNpy` on the bytes of a file, which it copies. To use bytes where they lie, see `fromBuffer`.
 *
 * @example
 * ```ts
 * import { decodeNpy, encodeNpy } from '@aocl/core';
 * decodeNpy(encodeNpy(BigInt64Array.of(7n, -1n))).data; // => Float64Array.of(7, -1)
 * ```
 */
export function decodeNpy<D extends AnyDType = AnyDType>(
  bytes: Uint8Array | ArrayBufferLike,
  options?: LoadOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('decodeNpy', arguments.length, 2, options, ['dtype', 'shared']);
  const request = requestOf('decodeNpy', options);
  const file = checkBytes('decodeNpy', bytes);
  const reader = new NpyReader(request, 'the input', file.length);
  let position = 0;
  for (const place of reader) {
    place.set(file.subarray(position, position + place.length));
    position += place.length;
  }
  return reader.array as NDArray<D>;
}

/**
 * Writes a file that `np.load` reads. It replaces an old file whole or not at all, and adds nothing to the path.
 *
 * Integer typed arrays keep their type. As in any async call, the array is copied at once unless it is shared,
 * so it may be changed before the promise settles.
 *
 * @example
 * ```ts
 * import { mkdtempSync, rmSync, statSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { eye, saveNpy } from '@aocl/core';
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await saveNpy(`${folder}/eye.npy`, eye(10));
 * statSync(`${folder}/eye.npy`).size; // => 928
 * rmSync(folder, { recursive: true });
 * ```
 */
export async function saveNpy(path: string | URL, a: ArrayInput, options?: AbortOption): Promise<void> {
  const signal = checkAsyncCall('saveNpy', arguments.length, 3, options, ['signal']);
  await replaceFile('saveNpy', checkPath('saveNpy', path), npyChunks('saveNpy', 'a', a), signal);
}

/**
 * The bytes that `saveNpy` would write.
 *
 * @example
 * ```ts
 * import { encodeNpy } from '@aocl/core';
 * encodeNpy(Float32Array.of(1, 2)).length; // => 136
 * ```
 */
export function encodeNpy(a: ArrayInput): Uint8Array<ArrayBuffer> {
  if (arguments.length > 1) throw tooManyArguments('encodeNpy', 1, arguments.length);
  return npyBytes('encodeNpy', 'a', a);
}
