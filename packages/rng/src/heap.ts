import { createError } from '@aocl/core/internal';

/** Running out of JavaScript heap ends the process, so what cannot fit is refused before any work. */
export function requireRoomOnHeap(routine: string, count: number, things: string, bytesEach: number): void {
  const bytes = count * bytesEach;
  if (bytes < 2 ** 20 || bytes < process.getBuiltinModule('node:v8').getHeapStatistics().total_available_size)
    return;
  throw createError(
    'ERR_AOCL_OUT_OF_MEMORY',
    `${routine}: ${count} ${things} do not fit the JavaScript heap`,
  );
}
