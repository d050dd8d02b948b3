/** Cases that reach the blocked and the hashed methods. Only exact operations make their inputs. */

/** G Gᵀ + ridge I, in rows, for a G of m x rank small integers. */
export function gramMatrix(m, rank, ridge = 0) {
  const g = Array.from({ length: m }, (_, i) =>
    Array.from({ length: rank }, (_, k) => ((((i * i + 3) * (k * k + 7 * k + 11) + i * k) % 1009) % 9) - 4),
  );
  return g.map((a, i) => g.map((b, j) => a.reduce((sum, x, k) => sum + x * b[k], i === j ? ridge : 0)));
}

const normal = (cov) => (generator) => generator.multivariateNormal(70, { mean: cov.map(() => 1), cov });
const few = (population, count) => (generator) => generator.choice(population, count, { replace: false });

/** Each is a function of a generator, whose result is pinned. */
export const largeCases = {
  'normal of dimension 203': normal(gramMatrix(203, 30, 0.5)),
  'normal of dimension 203 and rank 61': normal(gramMatrix(203, 61)),
  't of dimension 101': (generator) =>
    generator.multivariateT(70, { loc: Array(101).fill(0), shape: gramMatrix(101, 9, 3), df: 3 }),
  'multinomial of 256 categories': (generator) =>
    generator.multinomial(70, { n: 3000, pvals: Array(256).fill(1 / 256) }),
  'dirichlet of 1000 categories': (generator) =>
    generator.dirichlet(70, { alpha: Array.from({ length: 1000 }, (_, i) => 1 + i / 4) }),
  'dirichlet of 1000 small alphas': (generator) =>
    generator.dirichlet(70, { alpha: Array.from({ length: 1000 }, (_, i) => i / 4096) }),
  'dirichlet of tiny alphas': (generator) => generator.dirichlet(5000, { alpha: [1e-320, 3e-320, 2e-320] }),
  'zipf near 1': (generator) => generator.zipf(5000, { a: 1.001 }),
  'permutation of 100000': (generator) => generator.permutation(100_000),
  '50000 of 200000': few(200_000, 50_000),
  '50000 of 1000000': few(1_000_000, 50_000),
  '300000 of 5000000000': few(5e9, 300_000),
  '300 of 4096, weighted': (generator) =>
    generator.choice(4096, 300, {
      p: Array.from({ length: 4096 }, (_, i) => (i % 4) / 6144),
      replace: false,
    }),
};
