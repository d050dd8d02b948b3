/** Results that live on the JavaScript heap either fit it or are refused. */
import { expect, test } from 'vitest';
import { evaluate } from '../../../test/support/processes';

/** The length of what the call gives or the code of its error, and whether the generator has moved. */
function inHeapOf(megabytes, call) {
  const script = `import { createGenerator } from 'aocl/rng';
    const generator = createGenerator({ seed: 1 });
    let outcome;
    try { outcome = generator.${call}.length; } catch (error) { outcome = error.code; }
    console.log(JSON.stringify([outcome, generator.random() !== createGenerator({ seed: 1 }).random()]));`;
  return evaluate(script, { env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });
}

test('the most children fit a heap of 256 MB', () => {
  expect(inHeapOf(256, 'spawn(2 ** 20)')).toEqual([2 ** 20, true]);
});

test.each(['spawn(2 ** 20)', "choice(['a', 'b'], 2 ** 24)", 'permutation(Object.assign([], { 6e7: 1 }))'])(
  '%s is refused in a heap of 64 MB',
  (call) => expect(inHeapOf(64, call)).toEqual(['ERR_AOCL_OUT_OF_MEMORY', false]),
);
