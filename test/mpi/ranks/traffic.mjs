/** `traffic.mjs n block`: rank 0 prints the mean traffic of a rank in each routine. */
import * as ours from '@aocl/scalapack';
import { chance } from './placed.mjs';

const [n, block] = process.argv.slice(2).map(Number);
const { rank, size } = ours.world();
const random = chance(Math.imul(rank + 1, 0x9e3779b9));
const matrix = (diagonal = 0) => {
  const { local, descriptor } = ours.fromFunction(
    [n, n],
    (i, j) => (i === j ? diagonal : 0) + random.real(),
    { block },
  );
  return [local.data, 1, 1, descriptor];
};
const mean = (mine) =>
  ours.norm(
    ours.fromFunction([size, 1], () => mine / size, { grid: ours.createGrid({ cols: 1 }), block: 1 }),
    { ord: 1 },
  );

const calls = {
  pdgemm: ['N', 'N', n, n, n, 1, ...matrix(), ...matrix(), 0, ...matrix()],
  pdgetrf: [n, n, ...matrix(), new Int32Array(n)],
  pdpotrf: ['L', n, ...matrix(n)],
  pdgeqrf: [n, n, ...matrix(), new Float64Array(n)],
};
const counted = Object.entries(calls).map(([name, args]) => {
  const before = ours.traffic();
  Reflect.get(ours, name)(...args);
  const after = ours.traffic();
  return [
    name,
    { messages: mean(after.messages - before.messages), bytes: mean(after.bytes - before.bytes) },
  ];
});
if (rank === 0) console.log(JSON.stringify(Object.fromEntries(counted)));
