export { createGenerator, type GeneratorOptions } from './create';
export * from './generated/routines';
export type { Algorithm, GeneratorState } from './saved-state';
export * from './standard-streams';
export type { Seed } from './states';
export type { ChoiceOptions, RandomGenerator } from './types';
