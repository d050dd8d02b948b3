// Band and packed matrices. If vectors are wanted, there is room for a whole matrix in their place,
// and the problem is solved there. Otherwise the matrix is made tridiagonal where it lies.
#include "blis/level2/matrix_vector.hpp"
#include "blis/level2/rank_updates.hpp"
#include "flame/blas.hpp"
#include "flame/hermitian/hermitian.hpp"
#include "flame/householder/reflector.hpp"
#include "flame/support/rotation.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {
namespace {

/// Schwarz's method on a lower band. A rotation of rows i and i + 1 zeroes an element of the
/// second, and leaves one new element outside the band further down, which the next rotation takes.
template <Scalar T>
void chase_out(const Banded<T>& band, Index i, Index j) {
  const Matrix<T>& a = band.matrix;
  for (T unwanted = std::exchange(a(i + 1, j), T{0}); unwanted != T{0};) {
    const auto [c, s, r] = rotation_for(a(i, j), unwanted);
    a(i, j) = r;
    const Range before{j + 1, i - j - 1};
    rotate(row(a, i).part(before), row(a, i + 1).part(before), c, s);
    T block[]{a(i, i), a(i + 1, i), conjugate(a(i + 1, i)), a(i + 1, i + 1)};
    rotate<T>({block, 2, 2}, {block + 1, 2, 2}, c, s);
    rotate<T>({block, 2, 1}, {block + 2, 2, 1}, c, conjugate(s));
    std::tie(a(i, i), a(i + 1, i), a(i + 1, i + 1)) =
        std::tuple{std::real(block[0]), block[1], std::real(block[3])};
    const Range after{i + 2, smaller(band.below - 1, a.rows - i - 2)};
    rotate(column(a, i).part(after), column(a, i + 1).part(after), c, conjugate(s));

    const Index outside = i + band.below + 1;
    if (outside >= a.rows) return;
    unwanted = times(conjugate(s), a(outside, i + 1));
    a(outside, i + 1) *= c;
    j = std::exchange(i, outside - 1);
  }
}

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
  if (!z.empty()) {
    fill(whole(z), 0);
    copy_part<T>(a, z);
    return solve_hermitian<T>({z, a.above > 0}, values, true, Method::qr_iteration);
  }
  const ScratchVector<Real<T>> e(larger(n - 1, 0));
  // The transpose has the same eigenvalues.
  const Banded<T> band = a.above > 0 ? a.transposed() : a;
  make_diagonal_real(band.matrix);
  const SafeScale<T> scale(band);
  for (Index j = 0; j < n; ++j) {
    for (Index i = smaller(j + band.below, n - 1) - 1; i > j; --i) chase_out(band, i, j);
    values[j] = std::real(band.matrix(j, j));
    // A diagonal similarity takes the phases away.
    if (j + 1 < n) e[j] = band.below == 0 ? 0 : modulus(band.matrix(j + 1, j));
  }
  const Index unconverged = diagonalize_by_qr<Real<T>>({values, e});
  scale.undo(whole(values.as_column()));
  return unconverged;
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
Scratch compact_hermitian_scratch(Index n, bool wants_vectors) {
  if (wants_vectors) return hermitian_scratch<T>(n, true, Method::qr_iteration);
  return vector_scratch<Real<T>>(n) + vector_scratch<T>(n) +
         (blas_scratch(n, 1) | tridiagonal_qr_scratch<Real<T>>(n, false));
}

AOCL_INSTANTIATE_FUNCTION(solve_hermitian_band);
AOCL_INSTANTIATE_FUNCTION(solve_hermitian_packed);
AOCL_INSTANTIATE_FUNCTION(compact_hermitian_scratch);

}  // namespace aocl::flame
