/** `results.mjs rounds grid...`: every routine on each grid, such as 2x3. Rank 0 prints how many checks ran. */
import { configure } from '@aocl/core';
import { createGrid, fromFunction, gather, redistribute, world } from '@aocl/scalapack';
import { assertClose, chance } from './placed.mjs';
import { checkTransforms, plainChecks } from './plain-names.mjs';
import { standardChecks } from './standard-names.mjs';

const [rounds, ...shapes] = process.argv.slice(2);
const seed = Number(process.env.AOCL_TEST_SEED ?? 1);
let count = 0;

function run(label, check) {
  try {
    check();
    count++;
  } catch (cause) {
    throw new Error(`${label}, on rank ${world().rank}`, { cause });
  }
}

for (const [index, shape] of shapes.entries()) {
  const [rows, cols] = shape.split('x').map(Number);
  const grid = createGrid({ rows, cols });
  for (let round = 0; round < Number(rounds); round++) {
    const random = chance(Math.imul(seed + 1000 * index + round, 0x9e3779b9));
    // The first rounds are large, in plain layouts. In the others, ranks often own nothing.
    const [block, letter] = [[16, 5][round], 'dzsc'[(round + index) % 4]];
    const size = () =>
      block
        ? 66 + random.below(30)
        : random.pick(random.below(4), 5 + random.below(25), 5 + random.below(25));
    const setting = { grid, letter, random, size, block };
    const label = `${shape}, ${letter}, round ${round}`;
    configure({ panelWidth: block ? null : 4 });
    run(`transforms in ${label}`, () => checkTransforms(setting));
    run(`to a smaller grid and back in ${label}`, () => {
      const there = redistribute(
        fromFunction([7, 9], (i, j) => 9 * i + j, { block: 2 }),
        { grid, block: [3, 1] },
      );
      const { data } = gather(redistribute(there, { grid: createGrid({ cols: 1 }) }), { root: 'all' });
      assertClose(
        data,
        data.map((_, i) => i),
        0,
      );
    });
    if (grid.row < 0) continue;
    const checks = {
      ...standardChecks(setting),
      ...(round % 3 === 2 || round === 1 ? plainChecks(setting) : {}),
    };
    for (const [name, check] of Object.entries(checks)) run(`${name} in ${label}`, check);
  }
}
if (world().rank === 0) console.log(JSON.stringify({ count, mpi: world().mpi ?? null }));
