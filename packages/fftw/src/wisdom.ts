/** What measuring has found. It belongs to the process, and so is shared by its workers. */
import { createError, nativeRoutine, wrongType } from '@aocl/core/internal';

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
  // Anything else may be what a callback is handed, as in `.then(exportWisdom)`.
  if (typeof path === 'string' || path instanceof URL)
    throw createError(
      'ERR_AOCL_INVALID_TYPE',
      'exportWisdom: takes no path, and returns text. To save that, use writeFileSync(path, exportWisdom())',
    );
  return nativeRoutine('exportWisdom')() as string;
}

/** Adds to the wisdom. If the text is damaged or not ours, it throws the reason and adds nothing. */
export function importWisdom(text: string): void {
  if (typeof text !== 'string') throw wrongType('importWisdom', 'text', 'a string', text);
  nativeRoutine('importWisdom')(text);
}

/** Plans that exist stay as they are. */
export function forgetWisdom(): void {
  nativeRoutine('forgetWisdom')();
}
