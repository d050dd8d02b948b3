import * as blis from '@aocl/blis';
import * as flame from '@aocl/flame';
import { expect, test } from 'vitest';
import { blisRoutines, flameRoutines, variantsOf } from '../../spec';

test.each([
  ['blis', blis, blisRoutines],
  ['flame', flame, flameRoutines.filter(({ only }) => only === undefined)],
])('every standard name of %s refuses an argument too many', (_, library, rows) => {
  for (const { typeScriptName: name, parameters } of variantsOf(rows)) {
    const most = parameters.filter(({ given }) => given !== false).length;
    expect(() => library[name](...Array(most + 1).fill(1))).toThrow(
      expect.objectContaining({
        name: 'TypeError',
        code: 'ERR_AOCL_INVALID_TYPE',
        message: expect.stringMatching(`^${name}: takes at most ${most} arguments?, but got ${most + 1}$`),
      }),
    );
  }
});
