/** Eigenvalues of very different sizes. */
import * as ours from '@aocl/scalapack';
import { assertClose } from '../placed.mjs';

export const checks = ({ eps, matrix, reals }) => ({
  'a penalty leaves the small eigenvalues accurate'() {
    const penalty = 1 / eps ** 2;
    for (const place of [0, 1, 2]) {
      const a = matrix(3, 3, (i, j) => (i !== j ? 1 : i === place ? penalty : 2));
      const { eigenvalues, eigenvectors } = ours.eigh(a);
      for (const { data } of [eigenvalues, ours.eigvalsh(a, { lower: false })])
        assertClose([data[0], data[1] / 3, data[2] / penalty], [1, 1, 1], 8 * eps);
      const sizes = [0, 1, 2].flatMap((i) => (i === place ? [0, 0, 1] : [Math.SQRT1_2, Math.SQRT1_2, 0]));
      assertClose(reals(eigenvectors).map(Math.abs), sizes, 8 * eps);
    }
  },
});
