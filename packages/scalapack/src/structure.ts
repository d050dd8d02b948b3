/** Which triangle of a matrix to read. Unless the caller has named one, the other must add nothing to it. */
import { MatrixStructureError, notTriangular, partsOf } from '@aocl/core/internal';
import * as native from './generated/operations';
import { run } from './native';
import { changed, type Part } from './parts';
import type { MatrixCall } from './plain-call';

type Position = readonly [i: number, j: number];

const positionOf = ({ isFound, row, col }: native.DistributedAsymmetryResult): Position | undefined =>
  isFound ? [row, col] : undefined;

const findAboveDiagonal = (routine: string, a: Part): Position | undefined =>
  positionOf(native.distributedAboveDiagonalResult(run(routine, native.distributedAboveDiagonal, a)));

const findAsymmetry = (routine: string, a: Part, diagonalAlone: boolean): Position | undefined =>
  positionOf(native.distributedAsymmetryResult(run(routine, native.distributedAsymmetry, a, diagonalAlone)));

const named = ([i, j]: Position): string => `a[${i}, ${j}]`;
const mirrored = ([i, j]: Position): Position => [j, i];

/** An element that is not 0 from each side of the diagonal. */
function besideDiagonal({ routine, a }: MatrixCall): Record<'above' | 'below', Position | undefined> {
  const [above, below] = [a, changed(a, true)].map((part) => findAboveDiagonal(routine, part));
  return { above, below: below && mirrored(below) };
}

const refusal = ({ routine }: MatrixCall, problem: string): Error =>
  new MatrixStructureError(
    `${routine}: a is not ${problem}; pass lower: true or false to read one triangle alone`,
  );

export function isLowerTriangular(call: MatrixCall): boolean {
  const { above, below } = besideDiagonal(call);
  if (above && below) throw notTriangular(call.routine, named(below), named(above));
  return below !== undefined;
}

export function requireTriangular(call: MatrixCall, lower: boolean): void {
  const stray = findAboveDiagonal(call.routine, changed(call.a, !lower));
  if (stray === undefined) return;
  throw new MatrixStructureError(
    `${call.routine}: a is not ${lower ? 'lower' : 'upper'}-triangular: ${named(lower ? stray : mirrored(stray))} is not 0; leave out assume, or pass lower: ${lower} to read that part alone`,
  );
}

/** Of a symmetric or Hermitian matrix, which may be given by one triangle and zeros. */
export function readsLowerTriangle(call: MatrixCall): boolean {
  const { above, below } = besideDiagonal(call);
  const place = findAsymmetry(call.routine, call.a, !(above && below));
  if (place === undefined) return !above || below !== undefined;
  call.requireFinite(call.a);
  if (partsOf(call.a.dtype) === 1)
    throw refusal(call, `symmetric: ${named(place)} differs from ${named(mirrored(place))}`);
  const problem =
    place[0] === place[1] ? 'is not real' : `differs from the conjugate of ${named(mirrored(place))}`;
  throw refusal(call, `Hermitian: ${named(place)} ${problem}`);
}
