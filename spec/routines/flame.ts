/** The routines of @aocl/flame. */
import type { Routine } from '../model';
import { banded } from './flame-band';
import { general } from './flame-general';
import { hermitian } from './flame-hermitian';
import { hermitianReductions } from './flame-hermitian-reductions';
import { hessenberg } from './flame-hessenberg';
import { indefinite } from './flame-indefinite';
import { leastSquares } from './flame-least-squares';
import { orthogonal } from './flame-orthogonal';
import { pencils } from './flame-pencils';
import { positiveDefinite } from './flame-positive-definite';
import { schur } from './flame-schur';
import { support } from './flame-support';
import { singularValues } from './flame-svd';
import { symmetricTridiagonal } from './flame-symmetric-tridiagonal';
import { triangular } from './flame-triangular';
import { tridiagonal } from './flame-tridiagonal';

export const flameFamilies: Readonly<Record<string, readonly Routine[]>> = {
  general,
  positiveDefinite,
  indefinite,
  banded,
  tridiagonal,
  triangular,
  orthogonal,
  leastSquares,
  support,
  hermitian,
  hermitianReductions,
  symmetricTridiagonal,
  singularValues,
  hessenberg,
  schur,
  pencils,
};

export const flameRoutines: readonly Routine[] = Object.values(flameFamilies).flat();
