/** A generator's state as plain data. */
import { checkChoice, checkOptions, typedArrayName, wrongOption, wrongValue } from '@aocl/core/internal';
import { copiedState, readWords } from './streams';

/** The default comes first. The others are in the order of AMD's ids. */
export const algorithms = [
  'philox',
  'nag',
  'wichmann-hill',
  'mt19937',
  'mrg32k3a',
  'blum-blum-shub',
  'sfmt19937',
] as const;

export type Algorithm = (typeof algorithms)[number];

export const idOf = (algorithm: Algorithm): number => algorithms.indexOf(algorithm) || algorithms.length;
export const algorithmOf = (state: Int32Array): Algorithm =>
  algorithms[(state[1] as number) % algorithms.length] as Algorithm;

/** It survives JSON and `postMessage`, and opens in every later release. */
export interface GeneratorState {
  readonly version: number;
  readonly algorithm: Algorithm;
  readonly words: readonly number[];
}

/** The first word of a native state of version 1. */
const tag = 0x524e4701;

export function saveState(state: Int32Array): GeneratorState {
  return {
    version: 1,
    algorithm: algorithmOf(state),
    words: Array.from(state.subarray(2), (word) => word >>> 0),
  };
}

/** From plain data, or from the state of a standard name. */
export function restoreState(routine: string, saved: unknown): Int32Array {
  if (typedArrayName(saved) === 'Int32Array') return copiedState(routine, saved as Int32Array);
  const { version, algorithm = null, words } = Object(saved) as Record<string, unknown>;
  // A later version may have other keys, and the version is then what to tell of.
  if (version === undefined || version === 1)
    checkOptions(routine, saved, ['version', 'algorithm', 'words'], 'state');
  if (version !== 1) throw wrongOption(routine, 'state.version', '1 for this release', version);
  const id = idOf(checkChoice(routine, 'state.algorithm', algorithm, algorithms));
  const given = readWords(routine, 'state.words', words);
  const state = copiedState(routine, Uint32Array.of(tag, id, ...given));
  if (state.length - 2 !== given.length)
    throw wrongValue(routine, 'state.words.length', `${state.length - 2}`, given.length);
  return state;
}
