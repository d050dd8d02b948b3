/** The problem strings of FFTW's benchmark program, such as `icf65536` or `ok64e10x64e10*16`. */
import type { RealKind } from '@aocl/fftw';

export interface FftProblem {
  readonly text: string;
  readonly inPlace: boolean;
  readonly data: 'complex' | 'real' | 'real-to-real';
  readonly isForward: boolean;
  readonly shape: readonly number[];
  /** For each dimension of a real-to-real problem. */
  readonly kinds: readonly RealKind[];
  readonly count: number;
  /** Whether the transforms are interleaved, and not one after the other. */
  readonly interleaves: boolean;
}

const mostProblemCharacters = 256;

const length = '\\d+[kM]?';
const dimension = `(${length})([fbh]|[eo][01][01])?`;
const grammar = new RegExp(
  `^([iocrkfbd]*)(${dimension}(?:x${dimension})*)(?:(?<joint>[*v])(?<count>${length}))?$`,
);

function numberOf(text: string): number {
  return Number.parseInt(text, 10) * (text.endsWith('k') ? 2 ** 10 : text.endsWith('M') ? 2 ** 20 : 1);
}

function kindOf(suffix = 'f'): RealKind {
  return ({ f: 'r2hc', b: 'hc2r', h: 'dht' }[suffix] ?? `r${suffix[0]}dft${suffix.slice(1)}`) as RealKind;
}

export function parseFftProblem(text: string): FftProblem {
  if (text.length > mostProblemCharacters)
    throw new Error(
      `A problem has at most ${mostProblemCharacters} characters, but this has ${text.length}.`,
    );
  const match = grammar.exec(text.trim());
  const [, letters = '', size = ''] = match ?? [];
  const last = (choices: string): string | undefined =>
    [...letters].findLast((letter) => choices.includes(letter));
  const dimensions = [...size.matchAll(new RegExp(dimension, 'g'))];
  if (match === null || (last('crk') !== 'k' && dimensions.some(([, , suffix]) => suffix)))
    throw new Error(`'${text}' is not a problem. It must be like icf1024, orb64x64, ok128e10 or oc256*100.`);
  const shape = dimensions.map(([, n]) => numberOf(n as string));
  const count = numberOf(match.groups?.count ?? '1');
  if (![...shape, count].every((n) => n >= 1 && Number.isSafeInteger(n)))
    throw new Error(`Each length and count of the problem '${text}' must be at least 1, and under 2^53.`);
  return {
    text: text.trim(),
    inPlace: last('io') === 'i',
    data: last('crk') === 'r' ? 'real' : last('crk') === 'k' ? 'real-to-real' : 'complex',
    isForward: last('fb') !== 'b',
    shape,
    kinds: dimensions.map(([, , suffix]) => kindOf(suffix)),
    count,
    interleaves: match.groups?.joint === 'v',
  };
}
