/** A generator's state as plain data. */
import {
  checkChoice,
  checkOptions,
  type PlainCall,
  typedArrayName,
  wrongOption,
  wrongValue,
} from '@aocl/core/internal';
import { engineIdCode, engineIdWords } from './generated/enums';
import { copiedState, readWords } from './states';

/** The default comes first. */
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

export const algorithmOf = (state: Int32Array): Algorithm => engineIdWords[state[1] as number] as Algorithm;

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
export function restoreState(call: PlainCall, saved: unknown): Int32Array {
  const { routine } = call;
  if (typedArrayName(saved) === 'Int32Array') return copiedState(call, saved as Int32Array);
  const { version, algorithm = null, words } = Object(saved) as Record<string, unknown>;
  // A later version may have other keys, and the version is then what to tell of.
  if (version === undefined || version === 1)
    checkOptions(routine, saved, ['version', 'algorithm', 'words'], 'state');
  if (version !== 1) throw wrongOption(routine, 'state.version', '1 for this release', version);
  const id = engineIdCode(checkChoice(routine, 'state.algorithm', algorithm, algorithms));
  const given = readWords(routine, 'state.words', words);
  const state = copiedState(call, Uint32Array.of(tag, id, ...given));
  if (state.length - 2 !== given.length)
    throw wrongValue(routine, 'state.words.length', `${state.length - 2}`, given.length);
  return state;
}
