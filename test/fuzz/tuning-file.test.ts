import { writeFileSync } from 'node:fs';
import { configure, cpu } from '@aocl/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { scratchFolder } from '../support/processes';
import { tuningText } from '../support/tuning';
import { edits, fuzz, isOurs, mutated, unlessRefused } from './fuzzer';

const tuning = `${scratchFolder()}/tuning.json`;
const texts = [tuningText(), JSON.stringify(JSON.parse(tuningText()))];
const inputs = fc
  .tuple(fc.constantFrom(...texts), edits)
  .map(([text, chosen]) => mutated(text, chosen, texts));

fuzz('tuning file', inputs, (text) => {
  writeFileSync(tuning, text);
  const before = configure({ tuning: null });
  const after = unlessRefused(() => configure({ tuning }), isOurs)?.value;
  if (after === undefined) expect(cpu()).toEqual(before);
  // Our reader lets a few things pass that JSON does not, such as a tab in a string.
  const json = unlessRefused(
    () => JSON.parse(text),
    () => true,
  )?.value;
  if (after && json?.target === after.target) expect(after.blockSizes).toMatchObject(json.blockSizes ?? {});
  return after !== undefined;
});
