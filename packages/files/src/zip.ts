/** Zip archives. yauzl and yazl know the layout, and Node's zlib inflates beside the event loop. */
import { Buffer } from 'node:buffer';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import * as yauzl from 'yauzl';
import { ZipFile } from 'yazl';

export interface RandomAccess {
  readonly size: number;
  /** Fills all of `place`. */
  read(place: Uint8Array, position: number): Promise<void>;
}

export interface ZipEntry {
  readonly name: string;
  /** As the archive states it. */
  readonly size: number;
  /** Fills one place after another, which together have `size` bytes, and then checks what it has read. */
  readInto(places: Iterable<Uint8Array>): Promise<void>;
}

/** The archive is damaged, or uses a part of the format that is not read here. */
export class ZipError extends Error {}

const [stored, deflated] = [0, 8];
/** Deflate needs at least two bits for a run of 258 bytes. */
const bestRatio = 1032;
/** Of the record that follows the directory, with zip64 and without. */
const endSignatures = [0x06064b50, 0x06054b50];
const chunkSize = 2 ** 20;

/** The library's errors have no `code`, and those of zlib have one of its own. Others are not the archive's. */
function rethrow(error: NodeJS.ErrnoException): never {
  if (error.code === undefined || /^Z_/.test(error.code)) throw new ZipError(error.message, { cause: error });
  throw error;
}

function readerOf(archive: RandomAccess): yauzl.RandomAccessReader {
  type Done = (error: Error | null, count?: number) => void;
  const read = (buffer: Buffer, offset: number, length: number, position: number, done: Done): void => {
    if (position + length > archive.size) queueMicrotask(() => done(null, 0));
    else
      archive.read(buffer.subarray(offset, offset + length), position).then(() => done(null, length), done);
  };
  const Reader = yauzl.RandomAccessReader as unknown as new () => yauzl.RandomAccessReader;
  return Object.assign(new Reader(), { read });
}

async function* chunksOf(archive: RandomAccess, start: number, size: number): AsyncGenerator<Buffer> {
  for (let done = 0; done < size; done += chunkSize) {
    const chunk = Buffer.allocUnsafe(Math.min(chunkSize, size - done));
    await archive.read(chunk, start + done);
    yield chunk;
  }
}

/** The contents of an entry, in order. */
interface Contents {
  fill(place: Uint8Array): Promise<void>;
  requireEnd?(): Promise<void>;
  close?(): void;
}

function storedContents(archive: RandomAccess, start: number): Contents {
  let position = start;
  return {
    async fill(place) {
      await archive.read(place, position);
      position += place.length;
    },
  };
}

/** No more is inflated than a chunk past the stated size. */
function inflatedContents(archive: RandomAccess, start: number, entry: yauzl.Entry): Contents {
  const { compressedSize, uncompressedSize } = entry;
  const inflater = createInflateRaw({ chunkSize: Math.max(Math.min(chunkSize, uncompressedSize), 2 ** 14) });
  // Its errors reach whoever reads from the inflater.
  pipeline(chunksOf(archive, start, compressedSize), inflater, () => {});
  const chunks: AsyncIterator<Buffer, undefined> = inflater[Symbol.asyncIterator]();
  const next = async (): Promise<Buffer | undefined> => (await chunks.next().catch(rethrow)).value;
  const wrongSize = (word: string): Error =>
    new ZipError(`it inflates to ${word} than the ${uncompressedSize} bytes that the archive states`);
  let rest: Buffer | undefined = Buffer.alloc(0);
  return {
    async fill(place) {
      for (let filled = 0; filled < place.length; ) {
        if (rest?.length === 0) rest = await next();
        if (rest === undefined) throw wrongSize('fewer');
        const count = rest.copy(place, filled);
        rest = rest.subarray(count);
        filled += count;
      }
    },
    async requireEnd() {
      if (rest?.length || (await next())) throw wrongSize('more');
    },
    close: () => inflater.destroy(),
  };
}

async function readEntry(
  archive: RandomAccess,
  entry: yauzl.Entry,
  start: number,
  places: Iterable<Uint8Array>,
): Promise<void> {
  const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
  if (entry.isEncrypted()) throw new ZipError('it is encrypted');
  if (method !== stored && method !== deflated)
    throw new ZipError(`it is compressed by method ${method}, and not by deflate`);
  if (uncompressedSize > bestRatio * compressedSize)
    throw new ZipError(
      `its ${compressedSize} bytes cannot inflate to the ${uncompressedSize} that the archive states`,
    );
  const contents = (method === stored ? storedContents : inflatedContents)(archive, start, entry);
  try {
    let checksum = 0;
    for (const place of places) {
      if (place.length === 0) continue;
      await contents.fill(place);
      checksum = crc32(place, checksum);
    }
    await contents.requireEnd?.();
    if (checksum !== entry.crc32) throw new ZipError('its checksum is wrong, so it is damaged');
  } finally {
    contents.close?.();
  }
}

async function directoryOf(archive: RandomAccess, zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  const entries: yauzl.Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  // The library trusts the count of entries, and one that is too low would drop the last.
  const [position, next] = [Number(zip.readEntryCursor), Buffer.alloc(4)];
  if (position + next.length <= archive.size) await archive.read(next, position);
  if (!endSignatures.includes(next.readUInt32LE()))
    throw new ZipError('its directory does not end where it should');
  return entries;
}

/** Names are given as they stand, and are not safe to use as paths. */
export async function zipEntries(archive: RandomAccess): Promise<ZipEntry[]> {
  const options = { autoClose: false, decodeStrings: false };
  const zip = await yauzl
    .fromRandomAccessReaderPromise(readerOf(archive), archive.size, options)
    .catch(rethrow);
  const entries = await directoryOf(archive, zip).catch(rethrow);
  // Entries that shared their bytes could fill any memory from a small file.
  if (entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > archive.size)
    throw new ZipError('its entries claim more bytes than it has');
  const found: ZipEntry[] = [];
  for (const entry of entries) {
    const { generalPurposeBitFlag: flags, fileNameRaw, extraFields } = entry;
    const name = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, true);
    // Names have no checksum, but each is stored twice.
    const { fileName, fileDataStart } = await zip
      .readLocalFileHeaderPromise(entry, { minimal: false })
      .catch(rethrow);
    if (!fileName.equals(fileNameRaw))
      throw new ZipError(`the entry ${JSON.stringify(name)} also has another name`);
    found.push({
      name,
      size: entry.uncompressedSize,
      readInto: (places) => readEntry(archive, entry, fileDataStart, places),
    });
  }
  return found;
}

/** Whether an entry can be written under this name, and is then read under the same. */
export function isEntryName(name: string): boolean {
  const encoded = Buffer.from(name);
  const survives = encoded.length < 2 ** 16 && encoded.toString() === name && !name.includes('\0');
  return survives && yauzl.validateFileName(name) === null;
}

/** The bytes of an archive. They depend on the entries alone, and not on the time. */
export function zipped(
  entries: Iterable<readonly [string, Iterable<Uint8Array>]>,
  compress: boolean,
): Readable {
  const zip = new ZipFile();
  const options = { compress, mtime: new Date(1980, 0, 1), forceDosTimestamp: true };
  for (const [name, chunks] of entries)
    zip.addReadStreamLazy(name, options, (give) => give(null, Readable.from(chunks)));
  zip.end();
  return zip.outputStream as Readable;
}
