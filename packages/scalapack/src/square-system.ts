/** The one operation behind `solve`, `inv` and a square `lstsq`. */
import type { Assumption } from './generated/enums';
import * as native from './generated/operations';
import { run } from './native';
import { type Part, placed } from './parts';
import type { MatrixCall } from './plain-call';
import { accepted } from './verdict';

interface Choices {
  readonly checks: boolean;
  readonly assume?: Assumption;
  readonly triangle?: readonly [isNamed: boolean, lower: boolean];
  /** X need not hold the identity. */
  readonly inverts?: boolean;
  readonly progress?: boolean;
}

/** X := A⁻¹ X. `factors` hold a copy of A, or are A. */
export function solveSquare({ routine, a }: MatrixCall, factors: Part, x: Part, choices: Choices): void {
  const {
    checks,
    assume = 'general',
    triangle = [false, false],
    inverts = false,
    progress = false,
  } = choices;
  const flags = [inverts, factors === a, checks, progress] as const;
  const done = run(
    routine,
    native.distributedSolve,
    a,
    ...placed(factors),
    ...placed(x),
    assume,
    ...triangle,
    ...flags,
  );
  accepted(routine, a, native.distributedSolveResult(done));
}
