import { isamax, norm, sdot, sgemv, sscal } from '@aocl/blis';
import { planDftR2c, rfft } from '@aocl/fftw';
import { sgetrf } from '@aocl/flame';
import { fabs } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';

const last = 2 ** 31 + 6;
const x = new Float32Array(last + 1);
[x[0], x[last]] = [3, 4];
const one = Float32Array.of(1);

const results = {
  isamax: isamax(x.length, x, 1),
  sdot: sdot(x.length, x, 1, x, 1),
  norm: norm(x),
  sgemv: [...sgemv('R', 'N', 2, 1, 1, x, last, one, 1, 0, new Float32Array(2), 1)],
  rfft: [...rfft({ data: x, shape: [2], stride: [last] }).data],
  plan: [...planDftR2c([{ n: 2, is: last, os: 1 }], { precision: 'single' }).execute(x)],
  sscal: -sscal(x.length, -2, x, 1)[last],
  fabs: fabs(x, x)[last],
};
[x[0], x[last]] = [3, 4];
sgetrf('R', 2, 1, x, last, new Int32Array(1));
results.sgetrf = [x[0], x[last]];
const skipped = createGenerator({ seed: 1 }).skipAhead(last).random(1, { dtype: 'float32' });
results.random = createGenerator({ seed: 1 }).random(x)[last] === skipped[0];
console.log(JSON.stringify(results));
