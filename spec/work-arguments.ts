/**
 * LAPACK's work arrays. Our algorithms bring their own memory, so a routine only answers queries in them
 * and checks their lengths. See native/call/lapack/work.hpp.
 */
import { amended } from './arguments';
import type { Argument, ElementType, Parameter, WorkParameter } from './model';

/** With `least`, the array is followed by its length, as `work` is by `lwork`. */
export function workArray(
  name: string,
  use: Omit<WorkParameter, 'kind'> & Pick<Parameter, 'only'>,
): Argument {
  const array: Parameter = { kind: 'work', name, doc: 'Scratch.', absent: { from: ['c'] }, ...use };
  return { parameters: use.least ? [array, lengthOf(array, `l${name}`)] : [array], check: () => '' };
}

function lengthOf(array: Parameter, name: string): Parameter {
  return { ...array, kind: 'work-length', name, array: array.name };
}

export const work = workArray('work', { of: 'element' });
/** A `work` that is real in all four types. */
export const workOfReals = workArray('work', { of: 'real' });
export const rwork = workArray('rwork', { of: 'real', only: 'complex' });
export const iwork = workArray('iwork', { of: 'integer' });
export const iworkIfReal = workArray('iwork', { of: 'integer', only: 'real' });
export const estimatorWork = [work, iworkIfReal, rwork];

/** Its leading dimension is neither checked nor a query. */
export const workMatrix: Argument = {
  ...work,
  parameters: work.parameters.flatMap((array) => [array, lengthOf(array, 'ldwork')]),
};

export function queriedWork(least: string, expected?: string): Argument {
  return workArray('work', { of: 'element', least, expected });
}

/** `work`, `rwork` and `iwork`, each with its length. */
export function measuredWork(
  least: readonly [string, string, string],
  expected: readonly string[] = [],
): Argument[] {
  return [
    queriedWork(least[0], expected[0]),
    workArray('rwork', { of: 'real', only: 'complex', least: least[1], expected: expected[1] }),
    workArray('iwork', { of: 'integer', least: least[2], expected: expected[2] }),
  ];
}

/** A result that only plain C has an argument for. The others find it at the C++ `place` in a work array. */
export function keptIn(place: (type: ElementType) => string, result: Argument): Argument {
  return amended(result, { absent: { from: ['c-with-work', 'fortran'], instead: place } });
}
