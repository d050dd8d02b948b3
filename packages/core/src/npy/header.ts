/** The header of a .npy file, as `numpy.lib.format` describes it. */
import { Buffer } from 'node:buffer';
import { describe } from '../errors';
import { maxRank } from '../view';

/** Makes the error for a file's fault, from what follows its name in the message. */
export type Fault = (problem: string) => Error;

/** The types that are read, by NumPy's codes: a letter for the kind, and the bytes in an element. */
const typeCodes = {
  bool: 'b1',
  int8: 'i1',
  int16: 'i2',
  int32: 'i4',
  int64: 'i8',
  uint8: 'u1',
  uint16: 'u2',
  uint32: 'u4',
  uint64: 'u8',
  float16: 'f2',
  float32: 'f4',
  float64: 'f8',
  complex64: 'c8',
  complex128: 'c16',
} as const;

export type StoredType = keyof typeof typeCodes;

export const bytesIn = (type: StoredType): number => Number(typeCodes[type].slice(1));

export interface Header {
  readonly type: StoredType;
  readonly isBigEndian: boolean;
  readonly isFortran: boolean;
  readonly shape: readonly number[];
}

const magic = '\x93NUMPY';

/** The magic string, the version, and the longer of the two ways to write the header's length. */
export const preambleLength = 12;

/** What people take for a .npy or .npz file, by how it starts. */
const lookalikes = [
  [/^\x93NUMPY/, 'is a .npy file and no archive. Use loadNpy or decodeNpy'],
  [/^PK/, 'is a zip archive and no .npy file. Use loadNpz or decodeNpz'],
  [/^\x80/, 'is a Python pickle, which can run code and is not read. Save its numbers with np.save'],
  [/^\x89HDF/, 'is an HDF5 file. Save its numbers with np.save'],
  [/^.\x8b/, 'is compressed by gzip. Unpack it first'],
  [/^version http/, 'is a pointer of Git LFS. Fetch the file itself with git lfs pull'],
  [/^.{1,7}N.?U.?M/s, 'has been converted as if it were text, which has damaged it'],
  [/^$/, 'is empty'],
] as const;

/** What is wrong with a file that starts with these bytes, and not as the expected kind does. */
export function misidentified(start: Buffer, otherwise: string): string {
  const text = start.toString('latin1');
  return lookalikes.find(([pattern]) => pattern.test(text))?.[1] ?? otherwise;
}

/** Where the header's text starts and ends, in a file of `size` bytes. */
export function locateHeader(preamble: Buffer, size: number, fault: Fault): [start: number, end: number] {
  if (preamble.toString('latin1', 0, magic.length) !== magic)
    throw fault(misidentified(preamble, 'is not a .npy file, which starts with \\x93NUMPY'));
  if (preamble.length < preambleLength) throw fault('is cut short within its header');
  const version = `${preamble[6]}.${preamble[7]}`;
  if (!['1.0', '2.0', '3.0'].includes(version))
    throw fault(`has version ${version} of the format, and not 1.0, 2.0 or 3.0`);
  const start = version === '1.0' ? 10 : 12;
  const end = start + preamble.readUIntLE(8, start - 8);
  if (end > size) throw fault(`is cut short: its header needs ${end} bytes, but it has ${size}`);
  if (end < preambleLength) throw fault('has an empty header');
  return [start, end];
}

/** Only records need a long header, and they are known by how it starts. */
export const longestHeader = 2 ** 16;

const otherKinds: Readonly<Record<string, string>> = {
  O: 'Python objects as a pickle, which can run code and is not read',
  V: 'records or raw bytes',
  S: 'strings',
  U: 'strings',
  M: 'dates',
  m: 'time spans',
  f: 'long doubles',
  c: 'complex long doubles',
};

const remedy = 'In NumPy, save an array of numbers, such as a.astype(float)';

function typeOf(descr: string, fault: Fault): StoredType {
  const code = descr.replace(/^[<>|=]/, '');
  const known = Object.entries(typeCodes).find((names) => (names as string[]).includes(code));
  if (known !== undefined) return known[0] as StoredType;
  const kind = /^([OVSUMm]|f(12|16)$|c(24|32)$)/.test(code) ? otherKinds[code.charAt(0)] : 'an unknown type';
  throw fault(`holds ${kind} (dtype ${describe(descr)}). ${remedy}`);
}

/** The header is a Python dictionary, whose values are a string, a boolean and a tuple of integers. */
const field = /\s*u?(['"])(\w+)\1\s*:\s*(u?'[^']*'|u?"[^"]*"|True|False|\([^()]*\))\s*(?:,|$)/gy;

function fieldsOf(text: string): Map<string, string> | undefined {
  const trimmed = text.trim();
  if (!trimmed.startsWith('{') || !trimmed.endsWith('}')) return undefined;
  const body = trimmed.slice(1, -1).trimEnd();
  const matches = [...body.matchAll(field)];
  const isWhole = matches.length === 3 && matches.map(([whole]) => whole).join('') === body;
  return isWhole ? new Map(matches.map(([, , key, value]) => [key as string, value as string])) : undefined;
}

/** Python 2 wrote long integers as `3L`. */
function shapeOf(tuple: string): number[] | undefined {
  if (!tuple.startsWith('(')) return undefined;
  const items = tuple.slice(1, -1).split(',');
  if (items.at(-1)?.trim() === '') items.pop();
  const shape = items.map((item) => Number(/^(\d+)L?$/.exec(item.trim())?.[1]));
  return shape.every(Number.isSafeInteger) ? shape : undefined;
}

export function parseHeader(text: string, fault: Fault): Header {
  if (/['"]descr['"]\s*:\s*[[({]/.test(text))
    throw fault("holds records (a structured dtype). In NumPy, save each field by itself, such as a['x']");
  const fields = fieldsOf(text);
  const descr = /^u?['"](.*)['"]$/.exec(fields?.get('descr') ?? '')?.[1];
  const order = fields?.get('fortran_order');
  const shape = shapeOf(fields?.get('shape') ?? '');
  if (descr === undefined || shape === undefined || (order !== 'True' && order !== 'False')) {
    const shown = JSON.stringify(text.trim().slice(0, 120));
    throw fault(`has a header that is not a dictionary of 'descr', 'fortran_order' and 'shape': ${shown}`);
  }
  if (shape.length > maxRank) throw fault(`has ${shape.length} dimensions, but the limit is ${maxRank}`);
  return {
    type: typeOf(descr, fault),
    isBigEndian: descr.startsWith('>'),
    isFortran: order === 'True',
    shape,
  };
}

/** All that comes before the elements, in version 1.0. They then start at a multiple of 64 bytes. */
export function writeHeader(type: StoredType, isFortran: boolean, shape: readonly number[]): Buffer {
  const descr = `${bytesIn(type) === 1 ? '|' : '<'}${typeCodes[type]}`;
  const tuple = `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
  const text = `{'descr': '${descr}', 'fortran_order': ${isFortran ? 'True' : 'False'}, 'shape': ${tuple}, }`;
  const length = Math.ceil((10 + text.length + 1) / 64) * 64;
  const header = Buffer.from(`${`${magic}\x01\0\0\0${text}`.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - 10, 8);
  return header;
}
