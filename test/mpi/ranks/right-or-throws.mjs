/**
 * `right-or-throws.mjs grid...`: inputs on which a plain name must give the right answer, or else throw on
 * every rank. Rank 0 prints how many checks ran.
 */
import * as ours from '@aocl/scalapack';
import { chance } from './placed.mjs';
import { checks as fits } from './right-or-throws/fits.mjs';
import { checks as rounding } from './right-or-throws/rounding.mjs';
import { checks as singular } from './right-or-throws/singular.mjs';
import { checks as spectra } from './right-or-throws/spectra.mjs';
import { toolsFor } from './right-or-throws/tools.mjs';
import { checks as triangles } from './right-or-throws/triangles.mjs';
import { checks as units } from './right-or-throws/units.mjs';

const topics = [singular, units, fits, triangles, rounding, spectra];

let count = 0;
for (const shape of process.argv.slice(2)) {
  const [rows, cols] = shape.split('x').map(Number);
  const grid = ours.createGrid({ rows, cols });
  const random = chance(Math.imul(Number(process.env.AOCL_TEST_SEED ?? 1), 0x9e3779b9));
  for (const letter of grid.row < 0 ? '' : 'dszc') {
    const tools = toolsFor(grid, letter, random);
    for (const [name, check] of topics.flatMap((topic) => Object.entries(topic(tools)))) {
      try {
        check();
        count++;
      } catch (cause) {
        throw new Error(`${name} in ${shape}, ${letter}, on rank ${ours.world().rank}`, { cause });
      }
    }
  }
}
if (ours.world().rank === 0) console.log(JSON.stringify(count));
