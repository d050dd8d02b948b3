/** Makes .npy files and zip archives by hand, right or wrong. */
import { crc32, deflateRawSync } from 'node:zlib';

export const dictionary = (descr, shape, order = 'False') =>
  `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': ${shape}, }`;

export function npyFile(header, elements = new Uint8Array(), version = 1) {
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUIntLE(header.length + 1, 0, length.length);
  const parts = [Buffer.from('\x93NUMPY', 'latin1'), Buffer.of(version, 0), length];
  const data = Buffer.from(elements.buffer, elements.byteOffset, elements.byteLength);
  return Buffer.concat([...parts, Buffer.from(`${header}\n`, 'latin1'), data]);
}

/** Little-endian fields, each a pair of its bytes and its value. */
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const field = Buffer.alloc(size);
      field.writeUIntLE(value, 0, size);
      return field;
    }),
  );
}

/** Each entry has a `name` and `contents`. Its other keys replace what the archive would truly state. */
export function zipFile(entries) {
  const [bodies, directory] = [[], []];
  let position = 0;
  for (const { name, contents, method = 0, flags = 0, ...stated } of entries) {
    const packed = method === 8 ? deflateRawSync(contents) : contents;
    const {
      size = contents.length,
      packedSize = packed.length,
      checksum = crc32(contents),
      at = position,
    } = stated;
    const sizes = fields([4, checksum], [4, packedSize], [4, size], [2, name.length], [2, 0]);
    const common = Buffer.concat([fields([2, 20], [2, flags], [2, method], [4, 0]), sizes]);
    const body = Buffer.concat([fields([4, 0x04034b50]), common, Buffer.from(name), packed]);
    directory.push(
      fields([4, 0x02014b50], [2, 20]),
      common,
      Buffer.alloc(10),
      fields([4, at]),
      Buffer.from(name),
    );
    bodies.push(body);
    position += body.length;
  }
  const listed = Buffer.concat(directory);
  const count = [2, entries.length];
  const end = fields([4, 0x06054b50], [4, 0], count, count, [4, listed.length], [4, position], [2, 0]);
  return Buffer.concat([...bodies, listed, end]);
}
