import { cpu } from '@aocl/core';

/** A tuning file of version 1, which every later release must read, for the CPU that runs the test. */
export function tuningText(changes = {}) {
  const { vendor, name, family, model, caches, targets } = cpu();
  const file = {
    format: 'aocl-tuning',
    version: 1,
    cpu: { vendor, name, family, model, caches },
    target: targets.at(-1),
    blockSizes: { float64: { mc: 48, kc: 33, nc: 96 }, complex64: { kc: 7 } },
  };
  return `${JSON.stringify({ ...file, ...changes }, null, 2)}\n`;
}
