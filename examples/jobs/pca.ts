/** Principal components of a table in a .npy file, and a ridge regression of its last column on the others. */
import { eye, loadNpy } from '@aocl/core';
import { eigh, solve } from '@aocl/flame';

export async function pca(path: string) {
  const table = await loadNpy(path, { dtype: 'float64' });
  const [x, y] = [table.slice(':', ':-1'), table.slice(':', -1)];
  const z = x.sub(x.mean({ axis: 0 })).div(x.std({ axis: 0, ddof: 1 }));
  const gram = z.T.matmul(z);
  const { eigenvalues, eigenvectors } = eigh(gram);
  const scores = z.matmul(eigenvectors.slice(':', ':-11:-1'));
  const explained = eigenvalues.slice(':-11:-1').div(eigenvalues.sum());
  const centred = y.sub(y.mean());
  const weights = solve(gram.add(eye(eigenvalues.size).mul(10)), z.T.matmul(centred));
  return { scores, explained, weights, error: z.matmul(weights).sub(centred).std() };
}
