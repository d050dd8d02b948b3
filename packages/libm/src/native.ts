/** The calls of native/node/libm.cpp. */
import * as core from '@aocl/core/internal';
import { type Definition, type Floats, partsOf } from './definition';

// In a bundle, each use of an import is a call of a getter.
const { nativeRoutine, relabelled, runJob, slots } = core;

const onNumbers = nativeRoutine('mathOnNumbers');
const onArraysNow = nativeRoutine('mathOnArraysNow');
const onArraysLater = nativeRoutine('mathOnArraysLater');

/** Returns the first result. `secondResult` then has the other. */
export function evaluate(kernel: number, isSingle: boolean, x: number, y: number): number {
  slots[0] = isSingle ? 0 : 1;
  slots[1] = kernel;
  slots[2] = x;
  slots[3] = y;
  onNumbers();
  return slots[0];
}

export const secondResult = (): number => slots[1] as number;

/** Dense arrays of one type and length. */
export interface Work {
  readonly isSingle: boolean;
  readonly length: number;
  readonly x: Floats | number;
  readonly y: Floats | number;
  readonly first: Floats;
  readonly second: Floats | undefined;
}

function start(native: typeof onArraysNow, kernel: number, work: Work, done?: unknown): unknown {
  const { x, y, first, second = first } = work;
  const hasX = typeof x !== 'number';
  const hasY = typeof y !== 'number';
  slots[0] = work.isSingle ? 0 : 1;
  slots[1] = kernel;
  slots[2] = typeof x === 'number' ? x : 0;
  slots[3] = typeof y === 'number' ? y : 0;
  slots[4] = work.length;
  slots[5] = hasX ? 1 : 0;
  slots[6] = hasY ? 1 : 0;
  if (hasX && hasY) return native(x, y, first, second, done);
  return native(hasX ? x : y, first, second, second, done);
}

/** What the user calls the two inputs and the results. */
function namesOf(definition: Definition): string[] {
  const [x = '', y = ''] = definition.inputs;
  return [x, y, ...partsOf(definition).map(({ key }) => (key ? `out.${key}` : 'out'))];
}

export function runNow(routine: string, definition: Definition, work: Work): void {
  try {
    start(onArraysNow, definition.kernel, work);
  } catch (error) {
    throw relabelled(routine, namesOf(definition), error);
  }
}

export async function runLater(
  routine: string,
  definition: Definition,
  work: Work,
  signal: AbortSignal | undefined,
): Promise<void> {
  await runJob((done) => start(onArraysLater, definition.kernel, work, done) as () => void, signal).catch(
    (error) => {
      throw signal?.aborted ? signal.reason : relabelled(routine, namesOf(definition), error);
    },
  );
}
