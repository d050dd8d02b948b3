/** HPL.dat. Each line starts with its values, and whatever follows them is a comment. */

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

/** Windows editors may save as UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = `${bytes[0]} ${bytes[1]}`;
  if (mark === '254 255') return decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16());
  return new TextDecoder(mark === '255 254' ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** Throws an Error that names the line. */
export function parseHplInput(bytes: Uint8Array): HplInput {
  if (bytes.length > mostInputBytes) throw new Error(`it is longer than ${mostInputBytes} bytes`);
  const lines = decode(bytes)
    .trimEnd()
    .split(/\r\n|\r|\n/);
  const fail = (line: number, problem: string): never => {
    throw new Error(`line ${line}: ${problem}`);
  };
  const wordsOf = (line: number, what: string): string[] =>
    (lines[line - 1] ?? fail(line, `the file ends where ${what} should be`)).match(/[^\s,#!]+|[#!].*/g) ?? [];
  const found = (word: string | undefined): string =>
    word === undefined ? 'nothing' : JSON.stringify(word.slice(0, 20));

  function integers(line: number, what: string, count: number, least: number, most = 2 ** 31 - 1): number[] {
    const words = wordsOf(line, what);
    return Array.from({ length: count }, (_, i) => {
      const word = words[i];
      if (word !== undefined && /^\+?\d+$/.test(word) && Number(word) >= least && Number(word) <= most)
        return Number(word);
      const which = count > 1 ? `value ${i + 1} of the ${count} ${what}` : what;
      return fail(
        line,
        `${which} must be a whole number from ${least} to ${most}, but there is ${found(word)}`,
      );
    });
  }
  const one = (line: number, what: string, least: number, most?: number): number =>
    integers(line, what, 1, least, most)[0] as number;
  const list = (countLine: number, line: number, what: string, least: number): number[] =>
    integers(line, what, one(countLine, `the number of ${what}`, 1, mostValues), least);

  const device = one(4, 'the output device', 0);
  const [sizes, blocks] = [list(5, 6, 'Ns', 0), list(7, 8, 'NBs', 1)];
  const mapping = one(9, 'PMAP', 0, 1);
  const [rows, cols] = [list(10, 11, 'Ps', 1), list(10, 12, 'Qs', 1)];
  const [word] = wordsOf(13, 'the threshold');
  const threshold = Number(word?.replace(/d/i, 'e'));
  if (!Number.isFinite(threshold)) fail(13, `the threshold must be a number, but there is ${found(word)}`);

  const ignored = [
    device !== 6 && 'lines 3 and 4, the output file: results go to standard output',
    mapping === 1 && 'line 9, PMAP: ranks fill a grid row by row',
    lines.length > 13 &&
      `lines 14 to ${Math.min(lines.length, 31)}, which choose among HPL's own methods (PFACT, NBMIN, NDIV, RFACT, BCAST, DEPTH, SWAP, L1, U, EQUIL, ALIGN)`,
    lines.length > 31 && `lines 32 to ${lines.length}, which are for HPCC's other benchmarks`,
  ].filter((sentence) => sentence !== false);
  return { sizes, blocks, grids: rows.map((p, i) => [p, cols[i] as number] as const), threshold, ignored };
}
