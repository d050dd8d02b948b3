// Band and packed matrices. If vectors are wanted, there is room for a whole matrix in their place,
// and the problem is solved there. Otherwise a packed matrix is made tridiagonal where it lies, and
// a band by the second of the two stages.
#include "blis/level2/matrix_vector.hpp"
#include "blis/level2/rank_updates.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/support/safe_scale.hpp"
#include "flame/two_stage/two_stage.hpp"

namespace aocl::flame {
namespace {

/// Whether the whole matrix takes less memory than the chase would. It is faster too.
bool is_wide_band(Index n, Index width) { return width > 1 && 9 * width > 4 * n; }

/// Takes the column that is stored in one run together with the diagonal, so the first of a lower
/// triangle or the last of an upper one, and returns the packed triangle that remains.
template <Scalar T>
blis::Band<T> reduce_packed(const blis::Band<T>& a, T* w_memory, Real<T>& on_diagonal,
                            Real<T>& beside) {
  const Index n = a.rows - 1;
  const Index j = a.lower ? 0 : n;
  const blis::Band<T> rest{a.lower ? a.data + n + 1 : a.data,
                           n,
                           n,
                           a.lower ? n : 0,
                           a.lower ? 0 : n,
                           a.lower ? n : 0,
                           a.growth,
                           false,
                           false,
                           a.lower};
  const Vector<T> v{a.at(a.lower ? 1 : 0, j), n, 1};
  const Vector<T> w{w_memory, n, 1};
  T& head = v[a.lower ? 0 : n - 1];
  const T tau = make_reflector(head, a.lower ? v.from(1) : v.head(n - 1));
  on_diagonal = std::real(*a.at(j, j));
  beside = std::real(std::exchange(head, T{1}));
  blis::symmetric_times_vector<T>(true, tau, rest.read_only(), v, 0, w);
  subtract_multiple(w, times(tau, dot<T>(w, v, true)) / Real<T>{2}, v);
  blis::symmetric_rank_2_update<T>(true, -1, v, w, rest);
  head = beside;
  return rest;
}

}  // namespace

template <Scalar T>
Index solve_hermitian_band(const Banded<T>& a, const Vector<Real<T>>& values, const Matrix<T>& z) {
  const Index n = values.size;
  if (!z.empty() || is_wide_band(n, larger(a.below, a.above))) {
    const ScratchMatrix<T> spare(z.empty() ? n : 0, z.empty() ? n : 0);
    const Matrix<T> full = z.empty() ? spare.from(0, 0) : z;
    fill(whole(full), 0);
    copy_part<T>(a, full);
    return solve_hermitian<T>({full, a.above > 0}, values, !z.empty(), Method::qr_iteration);
  }
  const ScratchVector<Real<T>> e(larger(n - 1, 0));
  // The transpose has the same eigenvalues.
  const Banded<T> band = a.above > 0 ? a.transposed() : a;
  make_diagonal_real(band.matrix);
  const SafeScale<T> scale(band);
  tridiagonalize_band<T>(band, {values, e}, nullptr);
  const Index unconverged = diagonalize_by_qr<Real<T>>({values, e});
  scale.undo(whole(values.as_column()));
  return unconverged;
}

template <Scalar T>
Scratch hermitian_band_scratch(Index n, Index width, bool wants_vectors) {
  if (wants_vectors || is_wide_band(n, width))
    return matrix_scratch<T>(n, wants_vectors ? 0 : n) +
           hermitian_scratch<T>(n, wants_vectors, Method::qr_iteration);
  return vector_scratch<Real<T>>(n) +
         (chase_scratch<T>(n, width) | tridiagonal_qr_scratch<Real<T>>(n, false));
}

template <Scalar T>
Index solve_hermitian_packed(const blis::Band<T>& a, const Vector<Real<T>>& values,
                             const Matrix<T>& z) {
  const Index n = values.size;
  if (n == 0) return 0;
  if (!z.empty()) {
    const Matrix<T> full = a.transposed ? z.transposed() : z;
    for (Index j = 0; j < n; ++j) {
      const Range rows = a.stored_rows(j);
      assign(column(full, j).part(rows), {a.at(rows.first, j), rows.size, 1});
    }
    return solve_hermitian<T>({z, a.lower == a.transposed}, values, true, Method::qr_iteration);
  }
  const ScratchVector<Real<T>> e(n - 1);
  const ScratchVector<T> w(n);
  for (Index j = 0; j < n; ++j) *a.at(j, j) = std::real(*a.at(j, j));
  const SafeScale<T> scale(whole(column_major(a.data, n * (n + 1) / 2, 1, 0)));
  blis::Band<T> rest = a;
  for (Index k = 0; k + 1 < n; ++k) rest = reduce_packed(rest, w.data, values[k], e[k]);
  values[n - 1] = std::real(*rest.data);
  const Index unconverged = diagonalize_by_qr<Real<T>>({values, e});
  scale.undo(whole(values.as_column()));
  return unconverged;
}

template <Scalar T>
Scratch hermitian_packed_scratch(Index n, bool wants_vectors) {
  if (wants_vectors) return hermitian_scratch<T>(n, true, Method::qr_iteration);
  return vector_scratch<Real<T>>(n) + vector_scratch<T>(n) +
         (blas_scratch(n, 1) | tridiagonal_qr_scratch<Real<T>>(n, false));
}

AOCL_INSTANTIATE_FUNCTION(solve_hermitian_band);
AOCL_INSTANTIATE_FUNCTION(hermitian_band_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_hermitian_packed);
AOCL_INSTANTIATE_FUNCTION(hermitian_packed_scratch);

}  // namespace aocl::flame
