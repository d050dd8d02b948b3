/** The errors that a wrong call throws. Each message starts with the routine's name. */
import { NonFiniteError } from './numerical-errors';

/** What went wrong, in a form that stays the same when messages improve. */
export type ErrorCode =
  | 'ERR_AOCL_INVALID_TYPE'
  | 'ERR_AOCL_INVALID_VALUE'
  | 'ERR_AOCL_ARRAY_TOO_SHORT'
  | 'ERR_AOCL_SHAPE_MISMATCH'
  | 'ERR_AOCL_OVERLAP'
  | 'ERR_AOCL_UNSUPPORTED_TARGET'
  | 'ERR_AOCL_UNSUPPORTED_INSTRUCTION'
  | 'ERR_AOCL_HARDWARE_FAILURE'
  | 'ERR_AOCL_OUT_OF_MEMORY'
  | 'ERR_AOCL_LOAD_FAILED'
  | 'ERR_AOCL_IO'
  | 'ERR_AOCL_NO_WISDOM'
  | 'ERR_AOCL_BUSY'
  | 'ERR_AOCL_DISPOSED'
  | 'ERR_AOCL_NO_MPI'
  | 'ERR_AOCL_RANKS_DIFFER'
  | 'ERR_AOCL_RANK_FAILED'
  | 'ERR_AOCL_SINGULAR'
  | 'ERR_AOCL_NOT_POSITIVE_DEFINITE'
  | 'ERR_AOCL_NO_CONVERGENCE'
  | 'ERR_AOCL_NON_FINITE'
  | 'ERR_AOCL_WRONG_STRUCTURE'
  | 'ERR_AOCL_OVERFLOW'
  | 'ERR_AOCL_UNDERFLOW';

/** Any error of ours. That of a wrong call is a `TypeError` or a `RangeError`. */
export interface AoclError extends Error {
  readonly code: ErrorCode;
}

function classOf(code: ErrorCode): new (message: string, options?: ErrorOptions) => Error {
  if (code === 'ERR_AOCL_NON_FINITE') return NonFiniteError;
  if (code === 'ERR_AOCL_INVALID_TYPE') return TypeError;
  const blamesNoArgument = [
    'ERR_AOCL_LOAD_FAILED',
    'ERR_AOCL_IO',
    'ERR_AOCL_UNSUPPORTED_INSTRUCTION',
    'ERR_AOCL_HARDWARE_FAILURE',
    'ERR_AOCL_BUSY',
    'ERR_AOCL_DISPOSED',
    'ERR_AOCL_NO_MPI',
    'ERR_AOCL_RANKS_DIFFER',
    'ERR_AOCL_RANK_FAILED',
  ];
  return blamesNoArgument.includes(code) ? Error : RangeError;
}

export function createError(code: ErrorCode, message: string, options?: ErrorOptions): AoclError {
  const error = new (classOf(code))(message, options);
  Error.captureStackTrace(error, createError);
  // As in Node's own errors, the first line of the stack shows the code.
  if (typeof error.stack === 'string') {
    error.stack = error.stack.replace(error.name, `${error.name} [${code}]`);
  }
  return Object.assign(error, { code });
}

export function outOfMemory(routine: string, count: number, things: string, cause?: unknown): AoclError {
  return createError('ERR_AOCL_OUT_OF_MEMORY', `${routine}: could not allocate ${count} ${things}`, {
    cause,
  });
}

/** What `create` allocates: so many `things`. */
export function orOutOfMemory<T>(routine: string, count: number, things: string, create: () => T): T {
  try {
    return create();
  } catch (cause) {
    throw outOfMemory(routine, count, things, cause);
  }
}

function classNameOf(object: object): string {
  const own = (owner: unknown, key: string): unknown =>
    Object.getOwnPropertyDescriptor(owner ?? {}, key)?.value;
  const name = own(own(Object.getPrototypeOf(object), 'constructor'), 'name');
  // A true built-in is known by its tag, so one that has come here is a proxy or only has the prototype.
  return typeof name === 'string' && name !== '' && !(name in globalThis) ? name : 'Object';
}

/** A value as a message shows it. None of the value's own methods is called. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const kind = tag === 'Object' ? classNameOf(value) : tag;
  if (kind === 'Object') return 'an object';
  return `${/^([AEIO]|ND)/.test(kind) ? 'an' : 'a'} ${kind}`;
}

export function wrongType(routine: string, name: string, needed: string, value: unknown): AoclError {
  return createError(
    'ERR_AOCL_INVALID_TYPE',
    `${routine}: ${name} must be ${needed}, but is ${describe(value)}`,
  );
}

export function wrongValue(routine: string, name: string, needed: string, value: unknown): AoclError {
  return createError(
    'ERR_AOCL_INVALID_VALUE',
    `${routine}: ${name} must be ${needed}, but is ${describe(value)}`,
  );
}

/** For an argument that takes one of several strings or numbers. */
export function wrongOption(routine: string, name: string, needed: string, value: unknown): AoclError {
  const couldBeRight = typeof value === 'string' || typeof value === 'number';
  return (couldBeRight ? wrongValue : wrongType)(routine, name, needed, value);
}

export function tooManyArguments(routine: string, most: number, count: number): AoclError {
  const takes = most === 0 ? 'no arguments' : `at most ${most} argument${most === 1 ? '' : 's'}`;
  return createError('ERR_AOCL_INVALID_TYPE', `${routine}: takes ${takes}, but got ${count}`);
}

export function wrongShape(routine: string, problem: string): AoclError {
  return createError('ERR_AOCL_SHAPE_MISMATCH', `${routine}: ${problem}`);
}

export function formatShape(shape: readonly number[]): string {
  return `[${shape.join(', ')}]`;
}
