/** What measuring has found. It belongs to the process, and so is shared by its workers. */
import { Buffer } from 'node:buffer';
import { createError, PlainCall, tooManyArguments, vectorOf, wrongType } from '@aocl/core/internal';
import * as native from './generated/operations';

/**
 * All wisdom, as text that every later release reads.
 *
 * @example
 * ```ts
 * import { exportWisdom, forgetWisdom, importWisdom, planDft } from '@aocl/fftw';
 * const { description } = planDft(1024, { rigor: 'measure' });
 * const text = exportWisdom();
 * forgetWisdom();
 * importWisdom(text);
 * planDft(1024, { rigor: 'measure', wisdomOnly: true }).description; // => description
 * ```
 */
export function exportWisdom(): string;
export function exportWisdom(path?: unknown): string {
  if (arguments.length > 1) throw tooManyArguments('exportWisdom', 0, arguments.length);
  // Anything else may be what a callback is handed, as in `.then(exportWisdom)`.
  if (typeof path === 'string' || path instanceof URL)
    throw createError(
      'ERR_AOCL_INVALID_TYPE',
      'exportWisdom: takes no path, and returns text. To save that, use writeFileSync(path, exportWisdom())',
    );
  const call = new PlainCall('exportWisdom');
  native.exportWisdom(call);
  return Buffer.from(native.exportWisdomResult(call).text as ArrayBuffer).toString();
}

/** Adds to the wisdom. If the text is damaged or not ours, it throws the reason and adds nothing. */
export function importWisdom(text: string): void {
  if (typeof text !== 'string') throw wrongType('importWisdom', 'text', 'a string', text);
  if (arguments.length > 1) throw tooManyArguments('importWisdom', 1, arguments.length);
  // A text that is cut here is still refused for its length, without a copy of it all.
  native.importWisdom(new PlainCall('importWisdom'), vectorOf(Buffer.from(text.slice(0, 2 ** 25))));
}

/** Plans that exist stay as they are. */
export function forgetWisdom(): void {
  if (arguments.length > 0) throw tooManyArguments('forgetWisdom', 0, arguments.length);
  native.forgetWisdom(new PlainCall('forgetWisdom'));
}
