/** Checks for the arguments of plain names. */
import { createError, describe, tooManyArguments, wrongOption, wrongType, wrongValue } from './errors';

export function checkInteger(
  routine: string,
  name: string,
  value: unknown,
  least = Number.MIN_SAFE_INTEGER,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value !== 'number') throw wrongType(routine, name, 'a number', value);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  let needed = 'a safe integer';
  if (least > Number.MIN_SAFE_INTEGER) needed = `${needed} of at least ${least}`;
  if (most < Number.MAX_SAFE_INTEGER) needed = `an integer from ${least} to ${most}`;
  throw wrongValue(routine, name, needed, value);
}

export function checkBoolean(routine: string, name: string, value: unknown, fallback = false): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? fallback;
  throw wrongType(routine, name, 'true or false', value);
}

/** One of some words. The first is the default. */
export function checkChoice<Word extends string>(
  routine: string,
  name: string,
  value: unknown,
  words: readonly [Word, ...Word[]],
): Word {
  if (value === undefined || words.includes(value as Word)) return (value as Word) ?? words[0];
  throw wrongOption(routine, name, `one of '${words.join("', '")}'`, value);
}

/** Made by `{}` or without a prototype, in any realm. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A right call's way past the check. Asking an object of any shape for its prototype is slow. */
function isUsual(options: unknown, known: readonly string[]): boolean {
  if (typeof options !== 'object' || options?.constructor !== Object) return false;
  for (const key in options) if (!known.includes(key)) return false;
  return true;
}

/**
 * Refuses an unknown key, since a misspelt option would otherwise do nothing without a word. So would
 * a promise or a bare signal, which have no keys.
 */
export function checkOptions(
  routine: string,
  options: unknown,
  known: readonly string[],
  name = 'options',
): void {
  if (isUsual(options, known)) return;
  if (!isPlainObject(options)) {
    // Such a value is most often an option without its name, as in NumPy's `a.sum(0)`.
    const isUnnamed = known.length > 0 && (typeof options !== 'object' || Array.isArray(options));
    const keys = isUnnamed ? ` of the form { ${known.join(', ')} }` : '';
    throw wrongType(routine, name, `a plain object${keys}`, options);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    if (known.length === 0)
      throw createError('ERR_AOCL_INVALID_VALUE', `${routine}: takes no ${name}, but got ${describe(key)}`);
    throw wrongValue(routine, `each key of ${name}`, `one of ${known.join(', ')}`, key);
  }
}

/** For a function that has at most `most` arguments, of which the last are its options. `count` is its `arguments.length`. */
export function checkCall(
  routine: string,
  count: number,
  most: number,
  options?: unknown,
  keys: readonly string[] = [],
): void {
  if (options !== undefined) checkOptions(routine, options, keys);
  if (count > most) throw tooManyArguments(routine, most, count);
}
