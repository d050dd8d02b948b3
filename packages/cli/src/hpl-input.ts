/** HPL.dat. Each line starts with its values, and whatever follows them is a comment. */
import { decodeText } from '@aocl/files';

export interface HplInput {
  readonly sizes: readonly number[];
  readonly blocks: readonly number[];
  readonly grids: readonly (readonly [rows: number, cols: number])[];
  /** The scaled residual must be under this. If it is not above 0, there is no check. */
  readonly threshold: number;
  /** A sentence for each setting that has no effect here. */
  readonly ignored: readonly string[];
}

export const mostInputBytes = 1 << 16;
const mostValues = 64;

interface Line {
  /** In the file, from 1. */
  readonly number: number;
  readonly text: string;
}

class Mistake extends Error {
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(`line ${line}: ${problem}`);
  }
}

const wordsOf = (text: string): string[] => text.match(/[^\s,#!]+|[#!].*/g) ?? [];
const found = (word: string | undefined): string =>
  word === undefined ? 'nothing' : JSON.stringify(word.slice(0, 20));

/** The first of `count` values that may be one number with separators, as 20,000 is, and not several. */
function groupedNumber(text: string, count: number): string | undefined {
  const values = text.match(/^[\s,+\d]*/)?.[0] ?? '';
  // No list has a value such as 000.
  const certain = values.match(/\d+([,\s]0\d\d(?!\d))+/);
  if (certain && wordsOf(values.slice(0, certain.index)).length < count) return certain[0];
  const numbers: string[] = values.match(/(?<!\d,)\d{1,3}([,\u00a0\u2009\u202f]\d{3}(?!\d))+|\d+/g) ?? [];
  return numbers.length < count ? undefined : numbers.slice(0, count).find((number) => /\D/.test(number));
}

function integers(
  { number, text }: Line,
  what: string,
  count: number,
  least: number,
  most = 2 ** 31 - 1,
): number[] {
  const grouped = groupedNumber(text, count);
  if (grouped !== undefined)
    throw new Mistake(
      number,
      `${found(grouped)} may be one number or several. Write ${what} without separators of thousands, and with spaces between values`,
    );
  const words = wordsOf(text);
  return Array.from({ length: count }, (_, i) => {
    const word = words[i];
    if (word !== undefined && /^\+?\d+$/.test(word) && Number(word) >= least && Number(word) <= most)
      return Number(word);
    const which = count > 1 ? `value ${i + 1} of the ${count} ${what}` : what;
    throw new Mistake(
      number,
      `${which} must be a whole number from ${least} to ${most}, but there is ${found(word)}`,
    );
  });
}

function thresholdOn({ number, text }: Line): number {
  // 16,0 is 16 however its comma is meant.
  const withComma = text.match(/^\s*([+-]?\d*,(?!00?(\s|$))\d\S*)/)?.[1];
  if (withComma !== undefined)
    throw new Mistake(
      number,
      `the threshold must be written with a point and no comma, but there is ${found(withComma)}`,
    );
  const [word] = wordsOf(text);
  const threshold = Number(word?.replace(/d/i, 'e'));
  if (Number.isFinite(threshold)) return threshold;
  throw new Mistake(number, `the threshold must be a number, but there is ${found(word)}`);
}

/** The place of the output device, which is the first value, and the lengths of HPL's and HPCC's whole files. */
const [devicePlace, hplLength, hpccLength] = [4, 31, 36];

/** `lines` are those from the output device on that are not blank. `end` is the number after the file's last. */
function readValues(lines: readonly Line[], end: number): HplInput {
  /** By its place in a file without blank lines. */
  function at(place: number, what: string): Line {
    const line = lines[place - devicePlace];
    if (line === undefined) throw new Mistake(end, `the file ends where ${what} should be`);
    return line;
  }
  const one = (place: number, what: string, least: number, most?: number): number =>
    integers(at(place, what), what, 1, least, most)[0] as number;
  function list(countPlace: number, place: number, what: string, least: number): number[] {
    const count = one(countPlace, `the number of ${what}`, 1, mostValues);
    return integers(at(place, what), what, count, least);
  }

  const device = one(devicePlace, 'the output device', 0);
  const [sizes, blocks] = [list(5, 6, 'Ns', 0), list(7, 8, 'NBs', 1)];
  const mapping = one(9, 'PMAP', 0, 1);
  const [rows, cols] = [list(10, 11, 'Ps', 1), list(10, 12, 'Qs', 1)];
  const threshold = thresholdOn(at(13, 'the threshold'));

  const length = devicePlace - 1 + lines.length;
  const beforeGap = lines
    .slice(0, 13 - devicePlace)
    .findLast(({ number }, i) => lines[i + 1]?.number !== number + 1);
  if (beforeGap && [hplLength, hpccLength].includes(length + 1))
    throw new Mistake(
      beforeGap.number + 1,
      'it is blank, and the file is one line short. Put back its value, or delete it',
    );

  const ignored = [
    device !== 6 && 'lines 3 and 4, the output file: results go to standard output',
    mapping === 1 && 'line 9, PMAP: ranks fill a grid row by row',
    length > 13 &&
      `lines 14 to ${Math.min(length, hplLength)}, which choose among HPL's own methods (PFACT, NBMIN, NDIV, RFACT, BCAST, DEPTH, SWAP, L1, U, EQUIL, ALIGN)`,
    length > hplLength && `lines ${hplLength + 1} to ${length}, which are for HPCC's other benchmarks`,
  ].filter((sentence) => sentence !== false);
  return { sizes, blocks, grids: rows.map((p, i) => [p, cols[i] as number] as const), threshold, ignored };
}

/** Throws an Error that names the line. */
export function parseHplInput(bytes: Uint8Array): HplInput {
  if (bytes.length > mostInputBytes) throw new Error(`it is longer than ${mostInputBytes} bytes`);
  const all = decodeText(bytes)
    .trimEnd()
    .split(/\r\n|\r|\n/)
    .map((text, i) => ({ number: i + 1, text }));
  const lines = all.filter(({ text }) => text.trim() !== '');
  // Three lines of text come before the device, but any of them may be among the blank ones.
  const starts = [0, 1, 2, 3].filter((start) => (lines[start]?.number ?? Infinity) >= devicePlace);
  const readings: { line: number; input: HplInput }[] = [];
  let furthest: Mistake | undefined;
  for (const start of starts) {
    try {
      const input = readValues(lines.slice(start), Math.max(all.length + 1, devicePlace));
      // That is where HPL itself looks.
      if (lines[start]?.number === devicePlace) return input;
      readings.push({ line: (lines[start] as Line).number, input });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      if (furthest === undefined || error.line > furthest.line) furthest = error;
    }
  }
  const [first, second] = readings;
  if (first === undefined) throw furthest;
  if (second === undefined) return first.input;
  throw new Mistake(
    first.line,
    `the values may start here or on line ${second.line}. Leave three lines above the output device`,
  );
}
