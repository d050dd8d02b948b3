/**
 * Calls that go wrong on one rank or on all. Each rank writes what it caught, and that it could go on, to
 * a file in the folder that the argument names. A launcher would mix up lines that are so long.
 */
import { writeFileSync } from 'node:fs';
import * as ours from '@aocl/scalapack';

const { rank } = ours.world();
const onOne = (wrong, right) => (rank === 1 ? wrong : right);
const matrix = (element) => ours.fromFunction([6, 6], element, { block: 2 });
const [ones, identity] = [matrix(() => 1), matrix((i, j) => Number(i === j))];
const whole = ({ local, descriptor }) => [local.data, 1, 1, descriptor];

const pair = ours.createGrid({ rows: 1, cols: 2 });
const small = ours.zeros([6, 6], { grid: pair, block: 2 });

const calls = {
  size: () => ours.pdpotrf('L', onOne(-1, 6), ...whole(identity)),
  array: () =>
    ours.pdpotrf('L', 6, onOne(new Float64Array(1), identity.local.data), 1, 1, identity.descriptor),
  descriptor: () => ours.pdpotrf('L', 6, identity.local.data, 1, 1, onOne(null, identity.descriptor)),
  matrix: () => ours.inv(onOne('a', identity)),
  callback: () =>
    matrix(
      onOne(
        () => BigInt(0.5),
        () => 1,
      ),
    ),
  root: () => ours.scatter('text', { root: 1 }),
  slab: () => ours.fftn(onOne([[1]], [[1, 2]]), { shape: [ours.world().size, 2] }),
  sizes: () => ours.pdpotrf('L', onOne(5, 6), ...whole(identity)),
  routines: () => onOne(ours.inv, ours.qr)(identity),
  afterSmallGrid() {
    if (pair.row >= 0) ours.norm(small);
    ours.pdpotrf('L', onOne(-1, 6), ...whole(identity));
  },
  onSmallGrid: () => pair.row >= 0 && ours.inv(onOne(null, small)),
  betweenGrids: () =>
    ours.pdgemr2d(6, 6, small.local.data, 1, 1, small.descriptor.with(8, onOne(0, 6)), ...whole(identity)),
  solvers: () => onOne(ours.lu(identity), ours.cholesky(identity)).solve(ones),
  singular: () => ours.solve(ones, ones),
  indefinite: () => ours.cholesky(ones),
  infinite: () => ours.eigh(matrix((i, j) => (i + j === 10 ? Infinity : 0))),
};

const caught = Object.entries(calls).map(([name, call]) => {
  try {
    return [name, call()];
  } catch (error) {
    return [name, `${error.code ?? error.name} ${error.message}`];
  }
});
const outcome = { norm: ours.norm(ones), ...Object.fromEntries(caught) };
writeFileSync(`${process.argv[2]}/${rank}.json`, JSON.stringify(outcome));
