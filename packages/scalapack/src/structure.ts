/** Which triangle of a matrix to read. Unless the caller has named one, the other must add nothing to it. */
import { MatrixStructureError, notTriangular, partsOf } from '@aocl/core/internal';
import { changed, type Part, run } from './native';
import type { PlainCall } from './plain-call';

type Position = readonly [i: number, j: number];

function find(
  routine: string,
  native: 'findAboveDiagonal' | 'findAsymmetry',
  a: Part,
  ...more: boolean[]
): Position | undefined {
  const position = new Int32Array(2);
  return run(routine, native, [a], more, position) > 0
    ? (Array.from(position) as [number, number])
    : undefined;
}

const named = ([i, j]: Position): string => `a[${i}, ${j}]`;
const mirrored = ([i, j]: Position): Position => [j, i];

/** An element that is not 0 from each side of the diagonal. */
function besideDiagonal({ routine, a }: PlainCall): Record<'above' | 'below', Position | undefined> {
  const [above, below] = [a, changed(a, true)].map((part) => find(routine, 'findAboveDiagonal', part));
  return { above, below: below && mirrored(below) };
}

const refusal = ({ routine }: PlainCall, problem: string): Error =>
  new MatrixStructureError(
    `${routine}: a is not ${problem}; pass lower: true or false to read one triangle alone`,
  );

export function isLowerTriangular(call: PlainCall): boolean {
  const { above, below } = besideDiagonal(call);
  if (above && below) throw notTriangular(call.routine, named(below), named(above));
  return below !== undefined;
}

export function requireTriangular(call: PlainCall, lower: boolean): void {
  const stray = find(call.routine, 'findAboveDiagonal', changed(call.a, !lower));
  if (stray === undefined) return;
  throw new MatrixStructureError(
    `${call.routine}: a is not ${lower ? 'lower' : 'upper'}-triangular: ${named(lower ? stray : mirrored(stray))} is not 0; leave out assume, or pass lower: ${lower} to read that part alone`,
  );
}

/** Of a symmetric or Hermitian matrix, which may be given by one triangle and zeros. */
export function readsLowerTriangle(call: PlainCall): boolean {
  const { above, below } = besideDiagonal(call);
  const place = find(call.routine, 'findAsymmetry', call.a, !(above && below));
  if (place === undefined) return !above || below !== undefined;
  call.requireFinite(call.a);
  if (partsOf(call.a.dtype) === 1)
    throw refusal(call, `symmetric: ${named(place)} differs from ${named(mirrored(place))}`);
  const problem =
    place[0] === place[1] ? 'is not real' : `differs from the conjugate of ${named(mirrored(place))}`;
  throw refusal(call, `Hermitian: ${named(place)} ${problem}`);
}
