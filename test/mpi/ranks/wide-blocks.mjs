/**
 * `wide-blocks.mjs grid...`: the updates of a triangle, in blocks that are each a product of their own.
 * Rank 0 prints how many checks ran.
 */
import { configure } from '@aocl/core';
import { createGrid, world } from '@aocl/scalapack';
import { chance, types } from './placed.mjs';
import { standardChecks } from './standard-names.mjs';

const random = chance(Number(process.env.AOCL_TEST_SEED ?? 1));
let count = 0;

for (const shape of process.argv.slice(2)) {
  const [rows, cols] = shape.split('x').map(Number);
  const grid = createGrid({ rows, cols });
  if (grid.row < 0) continue;
  // Blocks of whole tiles and of others, which are deeper than kc or not.
  for (const [letter, block, threads, kc] of [
    ['d', 48, 1, 20],
    ['z', 35, 1, 256],
    ['c', 32, 2, 12],
    ['s', 33, 1, 16],
  ]) {
    configure({ threads, blockSizes: { [types[letter].dtype]: { kc } } });
    const size = () => (2 + 2 * cols) * block + random.below(block);
    for (const uplo of 'LU') {
      const { potrf, syrk, syevd } = standardChecks({ grid, letter, random, size, block, uplo });
      for (const check of [potrf, syrk, syevd]) {
        check();
        count++;
      }
    }
  }
}
if (world().rank === 0) console.log(JSON.stringify(count));
