#include "core/threads/cancellation.hpp"
#include "flame/blas.hpp"
#include "flame/schur/length.hpp"
#include "flame/schur/schur.hpp"
#include "flame/support/column_major.hpp"
#include "flame/support/safe_scale.hpp"

namespace aocl::flame {
namespace {

template <Scalar T>
Index reduce_balanced(const Matrix<T>& a, Range active, bool wants_t, const Matrix<T>& z) {
  const ScratchVector<T> tau(larger(a.rows - 1, 0));
  reduce_to_hessenberg(a, active, tau);
  if (!z.empty() && !cancelled()) {
    assign(z, a);
    expand_hessenberg<T>(z, active, tau);
  }
  return cancelled() ? active.end() : reduce_to_schur(a, active, wants_t, z);
}

/// Those outside the active part are exact, and are kept from underflowing when the matrix is
/// scaled.
template <Scalar T>
class IsolatedEigenvalues {
 public:
  IsolatedEigenvalues(const Matrix<T>& a, Range active) : values_(a.rows), active_(active) {
    for (Index i = 0; i < a.rows; ++i) values_[i] = a(i, i);
  }

  void for_each(const auto& use) const {
    for (Index i = 0; i < values_.size; ++i) {
      if (i < active_.first || i >= active_.end() || active_.size == 1) use(i, values_[i]);
    }
  }

 private:
  ScratchVector<T> values_;
  Range active_;
};

/// One column, or the two parts of a complex vector.
template <Scalar T>
void normalize(const Matrix<T>& vector) {
  using R = Real<T>;
  rescale(whole(vector), length_of(vector), 1);
  if (!ComplexScalar<T> && vector.cols == 1) return;
  const Matrix<R> re = real_parts(vector.left(1));
  const Vector<R> im{ComplexScalar<T> ? re.data + 1 : re.data + re.col_stride, re.rows,
                     re.row_stride};
  Index largest = 0;
  R most = 0;
  for (Index i = 0; i < re.rows; ++i) {
    if (const R size = abs2(re(i, 0)) + abs2(im[i]); size > most)
      std::tie(largest, most) = std::pair{i, size};
  }
  const auto [c, s, r] = rotation_for(re(largest, 0), im[largest]);
  rotate(column(re, 0), im, c, s);
  re(largest, 0) = r;
  im[largest] = 0;
}

}  // namespace

template <Scalar T>
Index decompose_schur(const Matrix<T>& a, const Matrix<T>& z) {
  const ScratchVector<Real<T>> record(a.rows);
  const InColumnMajor<T> t(a);
  const InColumnMajor<T> vectors(z);
  const Range active = balance<T>(t, true, false, record);
  const IsolatedEigenvalues<T> isolated(t, active);
  const SafeScale<T> scale(whole<T>(t), least_squarable<T>);
  const Index unconverged = reduce_balanced<T>(t, active, true, vectors);
  if (cancelled()) return active.end();
  undo_balance<T>({active, record}, true, false, false, vectors);
  scale.undo(whole<T>(t));
  isolated.for_each([&](Index i, T value) { t(i, i) = value; });
  // A pair may have lost an element to underflow.
  for (Range block{unconverged, 0}; block.end() < t.rows;) {
    block = block_from<T>(t, block.end());
    if (block.size == 2) SchurWork<T>{t, vectors, true}.standardize_at(block.first);
  }
  return unconverged;
}

template <Scalar T>
Scratch schur_scratch(Index n) {
  const Scratch record_and_isolated = vector_scratch<Real<T>>(n) + vector_scratch<T>(n);
  return record_and_isolated + vector_scratch<T>(n) +
         (hessenberg_scratch<T>(n) | reduce_to_schur_scratch<T>(n));
}

template <Scalar T>
Index solve_general(const Matrix<T>& a, const Spectrum<Real<T>>& values, const Matrix<T>& left,
                    const Matrix<T>& right) {
  const ScratchVector<Real<T>> record(a.rows);
  const InColumnMajor<T> t(a);
  const InColumnMajor<T> dense_left(left);
  const InColumnMajor<T> dense_right(right);
  const Matrix<T>& z = right.empty() ? dense_left : dense_right;
  // Scaling down before this would lose small elements that balancing makes large.
  const Range active = balance<T>(t, true, true, record);
  const IsolatedEigenvalues<T> isolated(t, active);
  const SafeScale<T> scale(whole<T>(t), least_squarable<T>);
  const Index unconverged = reduce_balanced<T>(t, active, !z.empty(), z);
  read_eigenvalues<T>(t, values, unconverged);
  for (const Vector<Real<T>>& part : {values.re, values.im}) scale.undo(whole(part.as_column()));
  isolated.for_each([&](Index i, T value) { values.set(i, value); });
  if (unconverged > 0 || cancelled()) return unconverged;

  if (!left.empty() && !right.empty()) assign<T>(dense_left, z);
  for (const bool is_left : {true, false}) {
    const Matrix<T>& vectors = is_left ? dense_left : dense_right;
    triangular_eigenvectors<T>(t, {}, {is_left, true}, vectors);
    if (cancelled()) break;
    undo_balance<T>({active, record}, true, true, is_left, vectors);
    for (Range block{0, 0}; block.end() < vectors.cols;) {
      block = block_from<T>(t, block.end());
      normalize(vectors.columns(block));
    }
  }
  return 0;
}

template <Scalar T>
Scratch general_scratch(Index n) {
  return schur_scratch<T>(n) |
         (vector_scratch<Real<T>>(n) + vector_scratch<T>(n) + eigenvectors_scratch<T>(n));
}

AOCL_INSTANTIATE_FUNCTION(decompose_schur);
AOCL_INSTANTIATE_FUNCTION(schur_scratch);
AOCL_INSTANTIATE_FUNCTION(solve_general);
AOCL_INSTANTIATE_FUNCTION(general_scratch);

}  // namespace aocl::flame
