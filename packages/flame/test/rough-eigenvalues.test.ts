import { expect } from 'vitest';
import { dense, times } from '../../../test/support/dense';
import { diagonalOf, oneNorm } from '../../../test/support/lapack';
import { onEveryPath } from '../../../test/support/on-every-path';

onEveryPath(
  'a wide abstol still gives the eigenvectors',
  (lab, _, size) => {
    const n = size + 2;
    const values = Array.from({ length: n }, (_, i) => i + 1);
    const a = lab.withEigenvalues(values);
    const chosen = { range: 'I', il: 2, iu: n, vl: 0, vu: 0, abstol: lab.pick(1e-2, 1e-4, 1e-8) };
    const outputs = { w: n, z: dense(n, n - 1), isuppz: 2 * n, ifail: n };
    const name = lab.pick('syevr/heevr', 'syevx/heevx');
    const { info, m, z } = lab.call(name, { jobz: 'V', uplo: 'L', n, a, ...chosen, ...outputs });
    expect([info, m]).toEqual([0, n - 1]);
    lab.expectOrthonormal(z);
    lab.expectClose(times(a, z), times(z, diagonalOf(values.slice(1))), 2 * oneNorm(a));
  },
  { large: [[0, 70]], runs: 6 },
);
