export type { Source } from './hardware';
export * from './plain-names';
export * from './standard-names';
