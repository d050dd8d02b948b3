/** The native fit, whose rank depends neither on units nor on the number of rows. */
import { type Call, notesFor, type Steps, type View } from '@aocl/core/internal';
import { columnMajor, copyInto, corner, matrixShape } from './matrices';

/** In the order of the native `Fit::Use`. */
const uses = { solve: 0, pseudoinverse: 1, nullSpace: 2 } as const;

export interface Fitted {
  readonly rank: number;
  /** Some rows are so much heavier than others that a plain QR loses digits. */
  readonly hasHeavyRows: boolean;
  /** The norms of the residuals, at full column rank. */
  readonly residuals: Float64Array;
}

/** `a` is what `call.input` gave, and is destroyed only `inPlace`. */
export function* fit(call: Call, use: keyof typeof uses, a: View, x: View, inPlace = false): Steps<Fitted> {
  const work = inPlace ? a : columnMajor(call, a.dtype, a.shape);
  const notes = notesFor(call, use === 'solve' ? matrixShape(x)[1] + 2 : 2);
  yield { name: 'fit', dtype: a.dtype, numbers: [uses[use]], arrays: { a, work, x, notes } };
  return {
    rank: notes.data[0] as number,
    hasHeavyRows: notes.data[1] !== 0,
    residuals: notes.data.subarray(2),
  };
}

export function fitRank(call: Call, a: View): Steps<Fitted> {
  return fit(call, 'solve', a, columnMajor(call, a.dtype, [Math.max(...a.shape), 0]));
}

/** A matrix with room for the right-hand sides and for the solutions, which holds the former. */
export function* withRoomForSolutions(call: Call, a: View, b: View): Steps<View> {
  const [rows, count] = matrixShape(b);
  const both = columnMajor(call, b.dtype, [Math.max(...a.shape), count]);
  yield copyInto(corner(both, rows, count), b);
  return both;
}
