/** Vectors of evenly spaced numbers. They are computed as doubles, and then converted. */
import { checkBoolean, checkCall, checkInteger } from './checks';
import { rowMajorCopy } from './copy';
import type { DTypeOption } from './create';
import { type AnyDType, checkAnyDType } from './dtype';
import { wrongType, wrongValue } from './errors';
import { fillRamp } from './generated/operations';
import { arrayOf, type NDArray } from './ndarray';
import { PlainCall } from './plain-call';
import { unfilledView, type View } from './view';

export interface LinspaceOptions<D extends AnyDType> extends DTypeOption<D> {
  /** False leaves `stop` out, and spaces the numbers as if it came next. */
  readonly endpoint?: boolean | undefined;
}

function checkFinite(routine: string, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(routine, name, 'a number', value);
  if (!Number.isFinite(value)) throw wrongValue(routine, name, 'finite', value);
  return value;
}

function ramp(routine: string, start: number, step: number, count: number): View<'float64'> {
  const view = unfilledView(routine, 'float64', [count]);
  fillRamp(new PlainCall(routine), start, step, view);
  return view;
}

function converted(routine: string, view: View<'float64'>, dtype: AnyDType): NDArray<AnyDType> {
  return arrayOf(dtype === view.dtype ? view : rowMajorCopy(routine, view, dtype, false, 'the result'));
}

/**
 * The numbers `start + i * step` that come before `stop`. They are float64 unless you name a dtype.
 *
 * @example
 * ```ts
 * import { arange } from '@aocl/core';
 * arange(3).toArray(); // => [0, 1, 2]
 * arange(5, 0, -2, { dtype: 'int32' }).data; // => Int32Array.of(5, 3, 1)
 * ```
 */
export function arange<D extends AnyDType = 'float64'>(
  stop: number,
  options?: DTypeOption<D>,
): NDArray<NoInfer<D>>;
export function arange<D extends AnyDType = 'float64'>(
  start: number,
  stop: number,
  options?: DTypeOption<D>,
): NDArray<NoInfer<D>>;
export function arange<D extends AnyDType = 'float64'>(
  start: number,
  stop: number,
  step: number,
  options?: DTypeOption<D>,
): NDArray<NoInfer<D>>;
export function arange(...given: readonly unknown[]): NDArray<AnyDType> {
  let numbers = 1;
  while (numbers < 3 && typeof given[numbers] === 'number') numbers++;
  const options = given[numbers] as DTypeOption<AnyDType> | undefined;
  checkCall('arange', given.length, numbers + 1, options, ['dtype']);
  const dtype = checkAnyDType('arange', options?.dtype ?? 'float64');
  const start = numbers > 1 ? checkFinite('arange', 'start', given[0]) : 0;
  const stop = checkFinite('arange', 'stop', given[numbers > 1 ? 1 : 0]);
  const step = numbers > 2 ? checkFinite('arange', 'step', given[2]) : 1;
  if (step === 0) throw wrongValue('arange', 'step', 'other than 0', step);
  let count = Math.max(Math.ceil(checkFinite('arange', 'stop - start', stop - start) / step), 0);
  // Rounding can put the last number on `stop`, as in 1, 1.1, 1.2, 1.3.
  if (count > 0 && Math.sign(stop - (start + (count - 1) * step)) !== Math.sign(step)) count--;
  return converted('arange', ramp('arange', start, step, count), dtype);
}

/**
 * `num` evenly spaced numbers, by default 50, from `start` to exactly `stop`.
 *
 * @example
 * ```ts
 * import { linspace } from '@aocl/core';
 * linspace(0, 1, 3).toArray(); // => [0, 0.5, 1]
 * linspace(0, 1, 2, { endpoint: false }).toArray(); // => [0, 0.5]
 * ```
 */
export function linspace<D extends AnyDType = 'float64'>(
  start: number,
  stop: number,
  num = 50,
  options?: LinspaceOptions<D>,
): NDArray<NoInfer<D>> {
  checkCall('linspace', arguments.length, 4, options, ['dtype', 'endpoint']);
  const dtype = checkAnyDType('linspace', options?.dtype ?? 'float64');
  const hasEnd = checkBoolean('linspace', 'endpoint', options?.endpoint, true);
  const span = checkFinite('linspace', 'stop', stop) - checkFinite('linspace', 'start', start);
  const steps = checkInteger('linspace', 'num', num, 0) - (hasEnd ? 1 : 0);
  const view = ramp(
    'linspace',
    start,
    checkFinite('linspace', 'stop - start', span) / Math.max(steps, 1),
    num,
  );
  if (hasEnd && steps > 0) view.data[steps] = stop;
  return converted('linspace', view, dtype) as NDArray<D>;
}
