export * from './generated/accurate';
/** `exp`, `log`, `sin`, `cos`, `tanh` and `pow` within 4 ULP, and right on special values. */
export * as fast from './generated/fast';
export { nan, nanf } from './nan';
export type {
  Binary,
  BinaryAsync,
  Directed,
  DirectedAsync,
  Ternary,
  TernaryAsync,
  Unary,
  UnaryAsync,
  Variadic,
  VariadicAsync,
} from './types';
