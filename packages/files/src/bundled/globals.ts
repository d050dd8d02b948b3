/** The bundled libraries get these in place of globals that jsdom or an ES module lacks. */
import { randomUUID } from 'node:crypto';

export { setImmediate } from 'node:timers';

/** It only serves to keep the names of temporary files apart. */
export const __filename: string = randomUUID();
