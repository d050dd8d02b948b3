/** What the generated distributions under AMD's names call. */
import { checkInteger } from '@aocl/core/internal';
import { checkKind, checkNumber, type Floats, type Numbers, newArray } from './arrays';
import { drawNow, type Law, writeTable } from './native';
import type { UserSource } from './user-source';

/** A row of spec/routines/rng.ts in one precision. */
export interface Routine {
  readonly name: string;
  readonly law: string;
  readonly parameters: readonly { name: string; isInteger: boolean; isArray: boolean }[];
  readonly array: 'Float32Array' | 'Float64Array';
  readonly hasCounts: boolean;
}

/** The state of a user's generator only stands for it. */
export const userSources: WeakMap<Int32Array, UserSource> = new WeakMap();

/** In single precision, reals are rounded as they would be on their way into C. */
function lawOf({ name: routine, law, parameters, array }: Routine, given: readonly unknown[]): Law {
  const values = parameters.map(({ name, isInteger, isArray }, i) => {
    if (isArray) return checkKind(routine, name, given[i], [array]);
    if (isInteger) return checkInteger(routine, name, given[i]);
    const real = checkNumber(routine, name, given[i]);
    return array === 'Float32Array' ? Math.fround(real) : real;
  });
  return { routine, law, names: parameters.map(({ name }) => name), values };
}

export function standardDraw<X extends Numbers>(
  routine: Routine,
  n: number,
  given: readonly unknown[],
  state: Int32Array,
  x: X,
  ldx?: readonly [number],
): X {
  const { name, array, hasCounts } = routine;
  const request = {
    n: checkInteger(name, 'n', n, 0),
    ...lawOf(routine, given),
    out: checkKind(name, 'x', x, hasCounts ? ['Int32Array', 'Float64Array'] : [array]),
    ldx: ldx && checkInteger(name, 'ldx', ldx[0]),
  };
  drawNow(request, userSources.get(state) ?? checkKind(name, 'state', state, ['Int32Array']));
  return x;
}

export function standardTable(routine: Routine, given: readonly unknown[]): Floats {
  const law = lawOf(routine, given);
  const first = newArray(routine.name, routine.array, 1024);
  const length = writeTable(law, first);
  if (length <= first.length) return first.slice(0, length);
  const table = newArray(routine.name, routine.array, length);
  writeTable(law, table);
  return table;
}
