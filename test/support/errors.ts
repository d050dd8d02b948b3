import { expect } from 'vitest';

/** Expects our error of this code: a TypeError for a wrong type, and otherwise a RangeError. */
export function expectError(call, code, message) {
  let error: unknown;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(code === 'INVALID_TYPE' ? TypeError : RangeError);
  expect(error.code).toBe(`ERR_AOCL_${code}`);
  if (typeof message === 'string') expect(error.message).toBe(message);
  else if (message) expect(error.message).toMatch(message);
}
