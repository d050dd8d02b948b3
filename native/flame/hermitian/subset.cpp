// Some eigenvalues of a Hermitian matrix, and their vectors.
#include "flame/blas.hpp"
#include "flame/hermitian/reduction.hpp"

namespace aocl::flame {

template <Scalar T>
Selected select_hermitian(const Hermitian<T>& a, Selection<Real<T>> wanted, Real<T>* values,
                          const Matrix<T>& z, Pivot* failures) {
  using R = Real<T>;
  const Index n = a.stored.rows;
  const ScratchVector<R> d(n);
  const ScratchVector<Pivot> blocks(2 * n);
  const Reduction<T> reduction(a, d);
  if (cancelled()) return {0, 0};
  Selected found{n, 0};

  const bool is_all =
      wanted.kind == wanted.all || (wanted.kind == wanted.by_index && wanted.indices.size == n);
  if (is_all && !(wanted.tolerance > 0)) {
    const bool converged =
        z.empty() ? diagonalize_by_qr(reduction.t) == 0 : reduction.find_all_vectors(z);
    found.failures = converged ? 0 : 1;
    std::fill_n(failures, z.cols, 0);
    assign(Vector<R>{values, n, 1}, d);
  } else {
    for (R* number : {&wanted.low, &wanted.high, &wanted.tolerance})
      reduction.scale.apply(whole(column_major(number, 1, 1, 1)));
    const TwoDiagonals<const R> t{d, reduction.e};
    found.values = bisect(t, wanted, !z.empty(), values, {blocks.data, blocks.data + n}).values;
    const Matrix<T> vectors = z.left(found.values);
    if (!vectors.empty()) {
      fill(whole(vectors), 0);
      found.failures =
          find_vectors<R>(t, values, {blocks.data, blocks.data + n}, real_parts(vectors), failures);
      reduction.apply_q(vectors);
      // The list of failures would no longer name the right columns.
      if (found.failures == 0) sort_with_columns<R>({values, found.values, 1}, false, {vectors});
    }
  }
  reduction.scale.undo(whole(column_major(values, found.values, 1, n)));
  return found;
}

template <Scalar T>
Scratch select_hermitian_scratch(Index n, Index vectors) {
  using R = Real<T>;
  Scratch next = tridiagonal_qr_scratch<R>(n, false) | bisect_scratch<R>(n);
  if (vectors > 0)
    next = next | find_vectors_scratch<R>(n, vectors) | reflectors_scratch<T>(n, n, vectors);
  if (vectors == n) next = next | tridiagonal_halves_scratch<R>(n);
  return vector_scratch<R>(n) + vector_scratch<Pivot>(2 * n) + Reduction<T>::scratch(n, next);
}

AOCL_INSTANTIATE_FUNCTION(select_hermitian);
AOCL_INSTANTIATE_FUNCTION(select_hermitian_scratch);

}  // namespace aocl::flame
