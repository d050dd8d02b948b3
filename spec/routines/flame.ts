/** The routines of @aocl/flame. */
import type { Routine } from '../model';
import { banded } from './flame-band';
import { general } from './flame-general';
import { indefinite } from './flame-indefinite';
import { leastSquares } from './flame-least-squares';
import { orthogonal } from './flame-orthogonal';
import { positiveDefinite } from './flame-positive-definite';
import { support } from './flame-support';
import { triangular } from './flame-triangular';
import { tridiagonal } from './flame-tridiagonal';

export const flameRoutines: readonly Routine[] = [
  ...general,
  ...positiveDefinite,
  ...indefinite,
  ...banded,
  ...tridiagonal,
  ...triangular,
  ...orthogonal,
  ...leastSquares,
  ...support,
];
