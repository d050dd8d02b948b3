/** The part of an axis that a slice takes. */
import { checkInteger } from './checks';
import { tooManyArguments, wrongValue } from './errors';

/** What `range` gives. A bound that is undefined is the end of the axis. */
export class Range {
  constructor(
    readonly start: number | undefined,
    readonly stop: number | undefined,
    readonly step: number,
  ) {}
}

type Bound = number | null | undefined;

const readBound = (name: string, value: Bound): number | undefined =>
  value === undefined || value === null ? undefined : checkInteger('range', name, value);

/**
 * Python's `start:stop:step` for `slice`, from numbers. A negative bound counts from the end, `null` leaves
 * one open, and a single argument is `stop`.
 *
 * @example
 * ```ts
 * import { arange, range } from '@aocl/core';
 * arange(6).slice(range(1, 4)).toArray(); // => [1, 2, 3]
 * arange(6).slice(range(null, null, -2)).toArray(); // => [5, 3, 1]
 * ```
 */
export function range(stop: number | null): Range;
export function range(
  start: number | null | undefined,
  stop: number | null | undefined,
  step?: number,
): Range;
export function range(first: Bound, second?: Bound, step = 1): Range {
  if (arguments.length > 3) throw tooManyArguments('range', 3, arguments.length);
  if (checkInteger('range', 'step', step) === 0) throw wrongValue('range', 'step', 'other than 0', step);
  if (arguments.length < 2) return new Range(undefined, readBound('stop', first), 1);
  return new Range(readBound('start', first), readBound('stop', second), step);
}

const integerText = /^[+-]?\d{1,15}$/;

function parse(text: string): Range | number | undefined {
  const parts = text.split(':', 4).map((part) => part.trim());
  if (parts.length > 3 || parts.some((part) => part !== '' && !integerText.test(part))) return undefined;
  const [start, stop, step = 1] = parts.map((part) => (part === '' ? undefined : Number(part)));
  if (parts.length === 1) return start;
  return step === 0 ? undefined : new Range(start, stop, step);
}

/** A loop gives the same few strings again and again. */
const parsed = new Map<string, Range | number>();

/** Text such as '1:-1', '::2' or '3'. Undefined if Python would not take it for one axis. */
export function parseIndex(text: string): Range | number | undefined {
  const known = parsed.get(text);
  if (known !== undefined) return known;
  const index = parse(text);
  if (parsed.size >= 256) parsed.clear();
  if (index !== undefined && text.length < 64) parsed.set(text, index);
  return index;
}
