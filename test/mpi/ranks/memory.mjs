/** Rank 0 prints the most that a rank's memory grew in some routines, in whole matrices. */
import * as ours from '@aocl/scalapack';

const work = (n) => {
  const a = ours.fromFunction([n, n], (i, j) => Math.sin(i * j + i + j) + (i === j ? n : 0), { block: 48 });
  const args = [a.local.data, 1, 1, a.descriptor];
  ours.pdpotrf('U', n, ...args);
  ours.pdgetrf(n, n, ...args, new Int32Array(n));
  ours.pdgeqrf(n, n, ...args, new Float64Array(n));
  return process.resourceUsage().maxRSS * 1024;
};
const n = 3000;
const grown = -work(600) + work(n);
const most = ours.norm(
  ours.fromFunction([1, ours.world().size], () => grown, { grid: ours.createGrid({ rows: 1 }), block: 1 }),
  { ord: 'max' },
);
if (ours.world().rank === 0) console.log(most / (8 * n * n));
